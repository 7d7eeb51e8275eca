import type { PlatformPath } from 'node:path';

type Paths = Pick<PlatformPath, 'relative' | 'resolve' | 'sep'>;

const STANDARD_PATHS: Readonly<Record<string, number>> = { '/dev/stdout': 1, '/dev/stderr': 2 };

/** The descriptor that a path such as `/dev/stderr` or `/dev/fd/3` stands for, on any system. */
export function descriptorOf(path: string): number | undefined {
  if (Object.hasOwn(STANDARD_PATHS, path)) return STANDARD_PATHS[path];
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return number === undefined ? undefined : Number(number);
}

/** Where a report goes: to a descriptor, nowhere, or to the file at an absolute path. */
export function reportTarget(
  { resolve }: Paths,
  output: string,
): { descriptor: number } | { file: string } | undefined {
  // These names are recognised first, since Windows would resolve them to files on a drive.
  if (/^(?:\/dev\/null|\\\\\.\\nul)$/.test(output)) return undefined;
  const descriptor = descriptorOf(output) ?? descriptorOf(resolve(output));
  return descriptor === undefined ? { file: resolve(output) } : { descriptor };
}

/** `file` as events name it: relative to `from`, with `/`. */
export function relativeName(
  { relative, resolve, sep }: Paths,
  from: string,
  file: string,
): string {
  // The first way needs nothing that a test can stub: `relative` calls `path.resolve`.
  const path = resolve(from, file);
  const name = path.startsWith(from + sep) ? path.slice(from.length + 1) : relative(from, path);
  return name.replaceAll(sep, '/');
}
