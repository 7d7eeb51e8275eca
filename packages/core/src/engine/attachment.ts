import type { AttachmentContent } from '../define/context';
import { check, checkOptions, type Rule, rules } from '../define/option-checks';
import type { Attachment } from '../events/payloads';
import { host } from '../host';

const BYTES = 'application/octet-stream';

const TYPES: ReadonlyMap<string | undefined, string> = new Map(
  Object.entries({
    png: 'image/png',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    gif: 'image/gif',
    webp: 'image/webp',
    svg: 'image/svg+xml',
    webm: 'video/webm',
    mp4: 'video/mp4',
    txt: 'text/plain',
    log: 'text/plain',
    csv: 'text/csv',
    html: 'text/html',
    json: 'application/json',
    xml: 'application/xml',
    pdf: 'application/pdf',
    zip: 'application/zip',
  }),
);

const CONTENT_RULES: Record<string, Rule> = {
  path: ['the path of a file', value => typeof value === 'string' && value !== ''],
  body: [
    'a string or a Uint8Array',
    value => typeof value === 'string' || Object(value)[Symbol.toStringTag] === 'Uint8Array',
  ],
  type: rules.text,
};

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return btoa(binary);
}

/** Checks the arguments of `attach`, and makes plain data of them. `cwd` is the run's folder. */
export function toAttachment(name: string, content: AttachmentContent, cwd: string): Attachment {
  check("An attachment's name", name, rules.text);
  checkOptions(`the attachment "${name}"`, content, CONTENT_RULES);
  const path = 'path' in content ? content.path : undefined;
  const body = 'body' in content ? content.body : undefined;
  if (path !== undefined && body === undefined) {
    const here = host.cwd();
    const file = here === cwd ? path : `${here}/${host.relative(here, path)}`;
    const type = content.type ?? TYPES.get(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase()) ?? BYTES;
    return { name, type, path: host.relative(cwd, file) };
  }
  if (path !== undefined || body === undefined) {
    throw new TypeError(`The attachment "${name}" needs either a path or a body.`);
  }
  if (typeof body === 'string') return { name, type: content.type ?? 'text/plain', body };
  return { name, type: content.type ?? BYTES, body: toBase64(body), encoding: 'base64' };
}
