import { spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const packages = fileURLToPath(new URL('../..', import.meta.url));
export const cli = join(packages, 'runner/dist/gunner.runner.cli.cjs');

const outside = Object.entries(process.env).filter(
  ([name]) => !/^(CI$|CI_|CIRCLE_|BUILDKITE|GITHUB_|FORCE_COLOR|NODE_TEST)/.test(name),
);

/** A CommonJS test file whose `code` has `gunner`, `Gunner`, `expect` and `sleep` at hand, from line 2. */
export function suite(code, name = '') {
  const imports = `const { Gunner, expect } = require('gunner'), sleep = require('timers/promises').setTimeout;`;
  return `${imports} const gunner = new Gunner(${JSON.stringify(name)});\n${code}\n`;
}

export const passing = (title = 'passes') => suite(`gunner.test('${title}', () => {});`);
export const outcomes = ({ tests }) => tests.map(({ title, status }) => `${title}: ${status}`);

export async function until(condition, describe = () => '') {
  for (let waited = 0; !condition(); waited += 20) {
    if (waited > 60_000) throw new Error(`Waited in vain for ${condition}\n${describe()}`);
    await sleep(20);
  }
}

export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    // An orphan that nobody has collected yet still answers.
    return !existsSync('/proc') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** A temporary project with the packages installed, which is removed after the test `t`. */
export function project(t, files = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'gunner-')));
  const children = [];
  t.after(() => {
    for (const child of children) child.kill('SIGKILL');
    // A dying process may still write a file. Unlike `rmSync`, this looks for new ones when it retries.
    return rm(cwd, { recursive: true, force: true, maxRetries: 5 });
  });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(join(packages, 'runner'), join(cwd, 'node_modules/gunner'), 'junction');
  symlinkSync(packages, join(cwd, 'node_modules/@gunner'), 'junction');

  const path = name => join(cwd, name);
  const read = name => readFileSync(path(name), 'utf8');
  const write = (name, text) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  };
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) write(name, text);

  /** Starts Node. The promise has the `child`, and its output so far as `seen`. */
  function node(args, env = {}) {
    const child = spawn(process.execPath, args, {
      cwd,
      env: { ...Object.fromEntries(outside), ...env },
    });
    children.push(child);
    const seen = { stdout: '', stderr: '', output: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', text => {
        seen[name] += text;
        seen.output += text;
      });
    }
    const ended = new Promise(resolve => child.on('close', code => resolve({ ...seen, code })));
    return Object.assign(ended, { child, seen });
  }

  const gunner = (args = [], env = {}) => node([cli, ...args], env);
  async function report(args = [], env = {}) {
    const ended = await gunner([...args, '--reporter', 'json'], env);
    if (!ended.stdout) throw new Error(`No report, exit code ${ended.code}: ${ended.stderr}`);
    return { ...ended, ...JSON.parse(ended.stdout) };
  }
  return { cwd, path, read, write, node, gunner, report, exists: name => existsSync(path(name)) };
}
