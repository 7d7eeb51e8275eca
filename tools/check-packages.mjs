// Packs each package and the root, and has publint and are-the-types-wrong judge the tarballs.
import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { folders, root } from '../scripts/build/workspace.mjs';
import { pack } from '../test/project/install.mjs';

const CHECKS = [
  ['publint', 'run', '--strict', '--level', 'warning'],
  ['attw', '--no-definitely-typed', '--format', 'ascii'],
];

for (const tarball of pack('.', ...folders.map(folder => `packages/${folder}`))) {
  for (const [tool, ...args] of CHECKS) {
    const command = join(root, 'tools/node_modules/.bin', tool);
    const { status, output, error } = spawnSync(command, [...args, tarball], { encoding: 'utf8' });
    console.log(`${tool} ${basename(tarball)}: ${status === 0 ? 'ok' : 'FAILED'}`);
    if (status === 0) continue;
    console.log(error ?? output.join(''));
    process.exitCode = 1;
  }
}
