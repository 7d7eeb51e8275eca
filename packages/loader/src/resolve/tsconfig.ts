import type { NapiResolveOptions } from 'oxc-resolver';
import { isInstalled } from '../source/file-kind';
import { factoryFor } from './factories';

/** The resolver's setting for one tsconfig file, or for the one that TypeScript would give each file. */
export function tsconfigSetting(configFile: string | undefined): NapiResolveOptions['tsconfig'] {
  return configFile ? { configFile, references: 'auto' } : 'auto';
}

/** The `compilerOptions` that hold for a file, after `extends` and `references`. Undefined if it has no tsconfig. */
export function compilerOptionsFor(file: string, configFile?: string): object | undefined {
  if (isInstalled(file) && !configFile) return undefined;
  try {
    return factoryFor({ tsconfig: tsconfigSetting(configFile) }).findTsconfigSync(file)?.tsconfig
      .compilerOptions;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new Error(
      `The tsconfig of ${file} cannot be read: ${reason}. Correct it, or install what it extends.`,
    );
  }
}
