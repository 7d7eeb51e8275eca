// Installs the workspace with the pinned pnpm, so that a machine needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { readManifest, root } from './build/workspace.mjs';

const { packageManager } = readManifest(root);
const command = [
  // `npm pack --dry-run` hands its flags down, and npx would then fetch nothing.
  `npx --yes --dry-run=false ${packageManager} install`,
  '--frozen-lockfile --prod=false --ignore-scripts --config.confirmModulesPurge=false',
  // It would warn that the commands, which are yet to be built, cannot be linked.
  '--loglevel=error',
].join(' ');

// All output goes to standard error, since that of `npm pack --json` is read by programs.
console.error(`Installing with ${packageManager}`);
const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
process.exitCode = status ?? 1;
