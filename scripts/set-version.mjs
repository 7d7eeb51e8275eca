// Gives the root and every package one version, and has all that depend on them ask for it.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folders, readManifest, root } from './build/workspace.mjs';

const [version = ''] = process.argv.slice(2);
if (!/^\d+\.\d+\.\d+(?:-[\w.-]+)?$/.test(version)) {
  console.error('Usage: node scripts/set-version.mjs 1.2.3');
  process.exit(2);
}

const released = [root, ...folders.map(folder => join(root, 'packages', folder))];
const examples = readdirSync(join(root, 'examples')).map(name => join(root, 'examples', name));

for (const dir of [...released, ...examples]) {
  const manifest = readManifest(dir);
  if (released.includes(dir)) manifest.version = version;
  for (const ranges of [manifest.dependencies, manifest.devDependencies]) {
    for (const [name, range] of Object.entries(ranges ?? {})) {
      if (name.startsWith('@gunner/') && range.startsWith('^')) ranges[name] = `^${version}`;
    }
  }
  writeFileSync(join(dir, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
