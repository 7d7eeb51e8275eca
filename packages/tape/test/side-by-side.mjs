import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = path => fileURLToPath(new URL(path, import.meta.url));
export const fixture = name => here(`fixtures/${name}`);

export const OURS = { folder: here('..'), command: here('../dist/gunner.tape.cli.cjs') };
export const TAPE = {
  folder: here('../node_modules/tape'),
  command: here('../node_modules/tape/bin/tape'),
};

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'gunner-tape-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A folder with these files, in which `tape` is the given implementation. */
export function project(files, { folder } = OURS) {
  const root = mkdtempSync(join(scratch, 'project-'));
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(folder, join(root, 'node_modules/tape'), 'junction');
  symlinkSync(here('../node_modules/@gunner'), join(root, 'node_modules/@gunner'), 'junction');
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

export function node(args, cwd, env = {}) {
  const options = {
    cwd,
    env: { ...process.env, CI: '', ...env },
    maxBuffer: 2 ** 26,
  };
  return new Promise(resolve => {
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** The output without `at:` and `stack:`, which name each implementation's own files. */
export function comparable(stdout) {
  return stdout.replace(/^ {4}at: .*\n/gm, '').replace(/^ {4}stack: \|-\n(?: {6}.*\n)*/gm, '');
}

/** Calls `run` for both implementations, checks that they agree, and returns what ours gave. */
export async function assertSame(run) {
  const [ours, theirs] = await Promise.all([run(OURS), run(TAPE)]);
  const [found, wanted] = [ours, theirs].map(({ code, stdout }) =>
    `${comparable(stdout)}exit code ${code}`.split('\n'),
  );
  // From just above the first difference, or a long output would bury it.
  const from = Math.max(found.findIndex((line, index) => line !== wanted[index]) - 6, 0);
  assert.deepEqual(found.slice(from, from + 16), wanted.slice(from, from + 16));
  assert.equal(found.length, wanted.length);
  return ours;
}

const PRELUDE = "const test = require('tape'); const log = console.log;\n";

/** Runs a program that may use `test` and `log`. Its timers fire in order, however busy the machine. */
export function runProgram(source, { implementation = OURS, env } = {}) {
  const cwd = project({ 'test.cjs': PRELUDE + source }, implementation);
  return node(['-r', fixture('virtual-time.cjs'), 'test.cjs'], cwd, env);
}

export function assertSameProgram(source, env) {
  return assertSame(implementation => runProgram(source, { implementation, env }));
}
