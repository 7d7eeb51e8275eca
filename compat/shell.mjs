import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';

const LOOPBACK_UP = ['sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];

/** What to put before a command so that it has loopback only. Empty if the system has no way. */
export const loopbackOnly =
  [
    ['unshare', '--net', ...LOOPBACK_UP],
    ['unshare', '--net', '--map-root-user', ...LOOPBACK_UP],
  ].find(([program, ...args]) => spawnSync(program, [...args, 'true']).status === 0) ?? [];

export function quote(word) {
  return `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

/** Runs a shell command on this Node, as CI would, with its output in the file `log`. */
export function runShell(command, cwd, log) {
  const [program, ...args] = [...loopbackOnly, 'sh', '-c', command];
  const PATH = dirname(process.execPath) + delimiter + process.env.PATH;
  const output = openSync(log, 'w');
  const started = performance.now();
  const { status, signal, error } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, PATH, CI: 'true', NODE_TEST_CONTEXT: undefined },
    stdio: ['ignore', output, output],
  });
  closeSync(output);
  if (error) throw error;
  return { exit: status ?? signal, seconds: (performance.now() - started) / 1000 };
}
