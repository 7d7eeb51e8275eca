// Runs the project's tests on the Node that runs this file. Arguments keep the paths that hold one.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { root } from './build/workspace.mjs';

const inside = dir => readdirSync(join(root, dir)).map(name => `${dir}/${name}`);

const wanted = process.argv.slice(2);
const files = [...inside('packages'), ...inside('examples'), '.']
  .map(dir => `${dir}/test`)
  .filter(dir => existsSync(join(root, dir)))
  .flatMap(inside)
  // The examples' .test.js files are for Gunner or an example runner to run.
  .filter(file => file.endsWith('.test.mjs'))
  .filter(file => wanted.length === 0 || wanted.some(text => file.includes(text)));

if (files.length === 0) {
  console.error(`No test file has ${wanted.join(' or ')} in its path.`);
  process.exit(2);
}

const flags = ['--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`];
// Reading extra certificates can triple Node's start-up, and only the tests that install need them.
const { NODE_EXTRA_CA_CERTS, ...env } = process.env;
const { status } = spawnSync(process.execPath, [...flags, ...files], {
  cwd: root,
  env: { ...env, REGISTRY_CA_CERTS: NODE_EXTRA_CA_CERTS },
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
