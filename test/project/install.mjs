import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { readManifest, root } from '../../scripts/build/workspace.mjs';
import { registryEnv, succeed } from './commands.mjs';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'gunner-project-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder outside the checkout, which is gone when the tests end. */
export const emptyFolder = () => mkdtempSync(join(scratch, 'in-'));

/** npm reads all of a package's node_modules before it packs, which takes over a second each time. */
function withoutDependencies(path) {
  const copy = emptyFolder();
  cpSync(path, copy, { recursive: true, filter: file => basename(file) !== 'node_modules' });
  return copy;
}

/**
 * Packs folders of the checkout as they are built now, and returns the tarballs' paths. The packages
 * of ours that they depend on follow, so that npm never looks for one in the registry.
 */
export function pack(...folders) {
  const dir = emptyFolder();
  const paths = new Set(folders.map(folder => join(root, folder)));
  for (const path of paths) {
    for (const name of Object.keys(readManifest(path).dependencies ?? {}))
      if (name.startsWith('@gunner/')) paths.add(join(root, name.replace('@gunner', 'packages')));
  }
  // npm runs the root's `prepare` script in spite of --ignore-scripts, and that needs its dependencies.
  const sources = [...paths].map(path =>
    path === join(root, '.') ? path : withoutDependencies(path),
  );
  const packed = JSON.parse(
    succeed(['npm', 'pack', '--json', '--ignore-scripts', ...sources], dir),
  );
  return packed.map(({ filename }) => join(dir, filename));
}

/** Runs `npm install` in a new project, and returns its folder. */
export function install(...specifiers) {
  const dir = emptyFolder();
  writeFileSync(join(dir, 'package.json'), '{ "private": true }\n');
  const command = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers];
  succeed(command, dir, { env: registryEnv });
  return dir;
}
