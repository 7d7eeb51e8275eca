import fs from 'node:fs';
import { resolve } from 'node:path';
import type { Attachment } from '@gunner/core';
import type { ShownAttachment } from '../model/details';

// Taken at import, before a test can stub them.
const { readFileSync, statSync } = fs;

/** Megabytes: of one attachment, of all from attempts that failed, and of all others. */
const LIMITS = { one: 10, failed: 50, other: 20 };
const MEGABYTE = 1_000_000;

/** Holds the bytes of attachments. A file is read at once, since a later attempt may replace it. */
export class Attachments {
  readonly blocks: Buffer[] = [];
  private readonly used = { failed: 0, other: 0 };

  constructor(private readonly cwd: string) {}

  add(attachment: Attachment, failed: boolean): ShownAttachment {
    const { name, type, path } = attachment;
    try {
      return { name, type, path, content: this.keep(attachment, failed ? 'failed' : 'other') };
    } catch (thrown) {
      const why = thrown instanceof Error ? thrown.message : thrown;
      return { name, type, path, content: `Left out: it could not be read (${why}).` };
    }
  }

  private keep(
    { path, body = '', encoding }: Attachment,
    kind: 'failed' | 'other',
  ): ShownAttachment['content'] {
    const file = path === undefined ? undefined : resolve(this.cwd, path);
    const stats = file === undefined ? undefined : statSync(file);
    if (stats && !stats.isFile()) return 'Left out: it is not a file.';
    const size = stats?.size ?? Buffer.byteLength(body, encoding);
    if (size > LIMITS.one * MEGABYTE) {
      return `Left out: at ${(size / MEGABYTE).toFixed(1)} MB, it is over the limit of ${LIMITS.one} MB for an attachment.`;
    }
    if (this.used[kind] + size > LIMITS[kind] * MEGABYTE) {
      const whose = kind === 'failed' ? 'failed tests' : 'tests that did not fail';
      return `Left out: the attachments of ${whose} have reached their limit of ${LIMITS[kind]} MB.`;
    }
    const bytes = file === undefined ? Buffer.from(body, encoding) : readFileSync(file);
    this.used[kind] += size;
    return { block: this.blocks.push(bytes) - 1, size };
  }
}
