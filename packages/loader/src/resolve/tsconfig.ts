import { resolve } from 'node:path';
import type { NapiResolveOptions } from 'oxc-resolver';
import { isInstalled } from '../source/file-kind';
import { factoryFor } from './factories';

/** The manual of Gunner 0.1, which compiled with tsx, named this variable. */
const NAMED_FOR_TSX = process.env.TSX_TSCONFIG_PATH && resolve(process.env.TSX_TSCONFIG_PATH);

/** The resolver's setting for one tsconfig file, or for the one that TypeScript would give each file. */
export function tsconfigSetting(given: string | undefined): NapiResolveOptions['tsconfig'] {
  const configFile = given ?? NAMED_FOR_TSX;
  return configFile ? { configFile, references: 'auto' } : 'auto';
}

/** The `compilerOptions` that hold for a file, after `extends` and `references`. Undefined if it has no tsconfig. */
export function compilerOptionsFor(file: string, configFile?: string): object | undefined {
  if (isInstalled(file) && !configFile) return undefined;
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
