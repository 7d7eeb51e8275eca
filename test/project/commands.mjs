import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { delimiter, dirname } from 'node:path';

/** What would make a command act otherwise here than on a user's own machine. */
const NOT_INHERITED =
  /^(?:CI|GITHUB_\w+|FORCE_COLOR|NO_COLOR|NODE_PATH|NODE_TEST_CONTEXT|npm_(?:package|lifecycle)_\w+)$/;

const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));

// `npm test` puts the checkout's own tools on the path.
const path = process.env.PATH.split(delimiter).filter(dir => !/node_modules[\\/]\.bin/.test(dir));

/** For a command that reaches the registry: the certificates that scripts/test.mjs has set aside. */
export const registryEnv = {
  NODE_EXTRA_CA_CERTS: process.env.REGISTRY_CA_CERTS ?? process.env.NODE_EXTRA_CA_CERTS,
};

/** Runs a command to its end, on the Node that runs the tests. */
export function run([command, ...args], cwd, env = {}) {
  const PATH = [dirname(process.execPath), ...path].join(delimiter);
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), PATH, ...env },
    encoding: 'utf8',
    timeout: 600_000,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs a command that must end with `code`, and returns its standard output. */
export function succeed(command, cwd, { code = 0, env } = {}) {
  const { status, stdout, stderr } = run(command, cwd, env);
  const message = `${command.join(' ')} exited with ${status}, not ${code}:\n${stdout}${stderr}`;
  assert.ok(status === code, message);
  return stdout;
}
