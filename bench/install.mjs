import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const peers = JSON.parse(readFileSync(new URL('peers.json', import.meta.url), 'utf8'));

/** Outside the checkout, so that the peers stay out of its install, and ours is the packed one. */
export const folder = join(tmpdir(), 'gunner-bench');

const npm = (cwd, ...args) =>
  execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

/** Inside `folder`, so that it has another Gunner and the same peers. */
export const earlierFolder = join(folder, 'earlier');

function installIn(target, checkout, others) {
  mkdirSync(target, { recursive: true });
  const [{ filename }] = JSON.parse(npm(checkout, 'pack', '--json', '--pack-destination', target));
  const dependencies = { ...others, gunner: `file:${filename}` };
  writeFileSync(join(target, 'package.json'), JSON.stringify({ private: true, dependencies }));
  for (const stale of ['node_modules/gunner', 'node_modules/.package-lock.json']) {
    rmSync(join(target, stale), { recursive: true, force: true });
  }
  npm(target, 'install', '--no-package-lock', '--loglevel=error');
  // Gunner would take the workloads for parts of a project that uses Jest, Vitest and Mocha at once.
  writeFileSync(join(target, 'package.json'), '{ "private": true }');
}

export function install() {
  installIn(folder, root, { ...peers.runners, ...peers.qs });
}

/** Installs Gunner as it was at a commit. */
export function installEarlier(commit) {
  const checkout = join(tmpdir(), 'gunner-bench-checkout');
  rmSync(checkout, { recursive: true, force: true });
  execFileSync('git', ['clone', '--quiet', '--no-checkout', root, checkout]);
  execFileSync('git', ['checkout', '--quiet', commit], { cwd: checkout });
  installIn(earlierFolder, checkout, {});
}

/** Copies a prepared suite, and gives the copy the newest Vitest and a Node that can run it. */
export function installNewest(suite, prepared) {
  const cwd = join(tmpdir(), 'gunner-bench-newest');
  const filter = path => !['node_modules', 'package-lock.json'].includes(basename(path));
  cpSync(prepared, cwd, { recursive: true, filter });
  const node = `node-${process.platform}-${process.arch}`;
  const devDependencies = {
    ...suite.devDependencies,
    vitest: peers.newest.vitest,
    vite: peers.newest.vite,
    [node]: peers.newest.node,
  };
  const manifest = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ ...manifest, devDependencies }));
  npm(cwd, 'install', '--no-package-lock', '--ignore-scripts', '--loglevel=error');
  return { cwd, bin: join(cwd, 'node_modules', node, 'bin'), ...peers.newest };
}

export function manifestOf(name) {
  return JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8'));
}

/** A package's command, to be run without npx, whose own start would hide the differences. */
export function binOf(name) {
  const { bin } = manifestOf(name);
  return join(folder, 'node_modules', name, typeof bin === 'string' ? bin : bin[name]);
}
