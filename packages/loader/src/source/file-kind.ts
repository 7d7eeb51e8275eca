import { dirname, join } from 'node:path';
import { isFile, readFileSync } from './file-system';
import { oncePerProcess } from './once';

export const COMPILED_EXTENSIONS: readonly string[] = ['.ts', '.tsx', '.jsx', '.mts', '.cts'];

/** Whether this is TypeScript or JSX, which Node cannot run as it is. */
export const needsCompiler = (file: string): boolean => /\.(?:[cm]?ts|[jt]sx)$/.test(file);

export const isTypeScript = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(file);

/** Whether the file belongs to an installed package. A linked workspace's real path does not. */
export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

/** The folder of the installed package that a file is in. */
export const packageRootOf = (file: string): string | undefined =>
  /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];

/** Whether this is one of Gunner's own bundles, wherever it is installed. */
export const isGunner = (file: string): boolean =>
  /[\\/]dist[\\/]gunner\.[\w.-]+\.[cm]js$/.test(file);

export type Format = 'module' | 'commonjs';

const typeByFolder = oncePerProcess('formats', () => new Map<string, Format | undefined>());

function typeIn(manifest: string): Format | undefined {
  try {
    const { type } = JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, ''));
    return type === 'module' || type === 'commonjs' ? type : undefined;
  } catch {
    // The resolver says what is wrong with it.
    return undefined;
  }
}

function packageType(folder: string): Format | undefined {
  if (typeByFolder.has(folder)) return typeByFolder.get(folder);
  const manifest = join(folder, 'package.json');
  const isLast = dirname(folder) === folder || folder.endsWith('node_modules');
  let type: Format | undefined;
  if (isFile(manifest)) type = typeIn(manifest);
  else if (!isLast) type = packageType(dirname(folder));
  typeByFolder.set(folder, type);
  return type;
}

/** The format that a file's extension or package gives it. Without one, its syntax decides. */
export function declaredFormat(file: string): Format | undefined {
  if (/\.m[jt]s$/.test(file)) return 'module';
  if (/\.c[jt]s$/.test(file)) return 'commonjs';
  return packageType(dirname(file));
}

export function forgetFormats(): void {
  typeByFolder.clear();
}
