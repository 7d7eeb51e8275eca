// Usage: node scripts/build.mjs [--types] [target...]
// A target is a folder in packages/, or `gunner` for the all-in-one. With none, all are built.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundlesOf } from './build/bundles.mjs';
import { emitDeclarations } from './build/declarations.mjs';
import { removeOthers, writeFiles } from './build/dist-folder.mjs';
import { typesOf } from './build/entry-types.mjs';
import { allInOneTarget, folders, packageTarget } from './build/workspace.mjs';

const { values, positionals } = parseArgs({
  options: { types: { type: 'boolean' } },
  allowPositionals: true,
});
const known = [...folders, 'gunner'];
const names = positionals.length > 0 ? positionals : known;
const unknown = names.find(name => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is nothing called "${unknown}" to build. Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

const declarations = values.types ? emitDeclarations() : undefined;

async function buildTarget(name) {
  const target = name === 'gunner' ? allInOneTarget() : packageTarget(name);
  const dist = join(target.dir, 'dist');
  const files = [
    ...(await bundlesOf(target)),
    ...(declarations ? typesOf(target, declarations) : []),
  ];
  writeFiles(dist, files);
  if (declarations && files.length > 0) removeOthers(dist, files);
}

for (const { status, reason } of await Promise.allSettled(names.map(buildTarget))) {
  if (status === 'fulfilled') continue;
  // esbuild has printed its own errors.
  if (!reason.errors) console.error(reason);
  process.exitCode = 1;
}
