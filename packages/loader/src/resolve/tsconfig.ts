import { dirname, join, resolve } from 'node:path';
import type { NapiResolveOptions } from 'oxc-resolver';
import { isInstalled } from '../source/file-kind';
import { isFile } from '../source/file-system';
import { readSource } from '../source/read-source';
import { factoryFor } from './factories';

/** The manual of Gunner 0.1, which compiled with tsx, named this variable. */
const NAMED_FOR_TSX = process.env.TSX_TSCONFIG_PATH && resolve(process.env.TSX_TSCONFIG_PATH);

/** The resolver's setting for one tsconfig file, or for the one that TypeScript would give each file. */
export function tsconfigSetting(given: string | undefined): NapiResolveOptions['tsconfig'] {
  const configFile = given ?? NAMED_FOR_TSX;
  return configFile ? { configFile, references: 'auto' } : 'auto';
}

const checkedFolders = new Set<string>();

/** TypeScript reads a tsconfig in UTF-16, but the resolver would pass over it in silence. */
function checkEncoding(folder: string): void {
  if (checkedFolders.has(folder)) return;
  const file = join(folder, 'tsconfig.json');
  if (isFile(file)) readSource(file);
  else if (dirname(folder) !== folder) checkEncoding(dirname(folder));
  checkedFolders.add(folder);
}

/** The `compilerOptions` that hold for a file, after `extends` and `references`. Undefined if it has no tsconfig. */
export function compilerOptionsFor(file: string, configFile?: string): object | undefined {
  if (isInstalled(file) && !configFile) return undefined;
  checkEncoding(dirname(file));
  try {
    return factoryFor({ tsconfig: tsconfigSetting(configFile) }).findTsconfigSync(file)?.tsconfig
      .compilerOptions;
  } catch (cause) {
    const reason =
      cause instanceof Error
        ? cause.message.replace(/^Failed to find tsconfig for .*?: /, '')
        : cause;
    throw new Error(`The tsconfig of ${file} cannot be read: ${reason}. Correct that file.`);
  }
}
