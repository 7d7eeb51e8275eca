const NAMES = [
  'closeSync',
  'mkdirSync',
  'openSync',
  'readSync',
  'renameSync',
  'statSync',
  'writevSync',
] as const;

export type FileSystem = Pick<typeof import('node:fs'), (typeof NAMES)[number]>;

/** Node's own functions, safe from later stubs. Gives nothing if one has been replaced already. */
export function takeFileSystem(): FileSystem | undefined {
  const { closeSync, mkdirSync, openSync, readSync, renameSync, statSync, writevSync } =
    process.getBuiltinModule('node:fs');
  const fs = { closeSync, mkdirSync, openSync, readSync, renameSync, statSync, writevSync };
  const { toString: sourceOf } = Function.prototype;
  const isOwn = NAMES.every(name => sourceOf.call(fs[name]).startsWith(`function ${name}(`));
  return isOwn ? fs : undefined;
}
