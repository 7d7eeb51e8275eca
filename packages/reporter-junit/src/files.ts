import type { Attachment, Output } from '@gunner/core';

const node = globalThis.process;
const path = node?.getBuiltinModule?.('node:path');
// Taken at import, before a test can stub them.
const { mkdirSync, writeFileSync } = node?.getBuiltinModule?.('node:fs') ?? {};

const EXTENSIONS: ReadonlyMap<string, string> = new Map([
  ['text/plain', 'txt'],
  ['application/octet-stream', 'bin'],
]);

function fileName({ name, type }: Attachment): string {
  const [essence = ''] = type.split(';');
  const extension = EXTENSIONS.get(essence) ?? /\/(\w{1,10})/.exec(essence)?.[1] ?? 'bin';
  const safe = name.replace(/[^\w.-]+/g, '_').slice(0, 60);
  return safe.endsWith(`.${extension}`) ? safe : `${safe}.${extension}`;
}

/** Names files as the CI server follows them: from the repository's root under GitLab. */
export class Files {
  private readonly gitlabRoot = node?.env?.GITLAB_CI && node.env.CI_PROJECT_DIR;
  /** Where attachments that have no file are saved: beside the report, if that is a file. */
  private readonly folder: string | undefined;
  private saved = 0;

  constructor(
    private readonly cwd: string,
    output: Output | undefined,
  ) {
    const isFile = typeof output === 'string' && !output.startsWith('/dev/');
    if (isFile) this.folder = path?.resolve(`${output.replace(/\.xml$/, '')}-attachments`);
  }

  /** For a `file` attribute. */
  source(file: string | null): string | null {
    return file === null ? null : (this.fromGitlabRoot(file) ?? file);
  }

  /** A line that links the attachment, as GitLab and Jenkins read it, if it can have a file. */
  link(attachment: Attachment): string | undefined {
    const file = attachment.path ?? this.save(attachment);
    if (file === undefined) return undefined;
    const link = this.fromGitlabRoot(file) ?? path?.resolve(this.cwd, file) ?? file;
    return `[[ATTACHMENT|${link}]]\n`;
  }

  private save(attachment: Attachment): string | undefined {
    const { folder } = this;
    if (!folder) return undefined;
    const file = path.join(folder, `${++this.saved}-${fileName(attachment)}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, attachment.body ?? '', attachment.encoding);
    return file;
  }

  private fromGitlabRoot(file: string): string | undefined {
    if (!this.gitlabRoot || !path) return undefined;
    return path.relative(this.gitlabRoot, path.resolve(this.cwd, file)).replaceAll(path.sep, '/');
  }
}
