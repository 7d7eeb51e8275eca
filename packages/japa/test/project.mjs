import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ours = fileURLToPath(new URL('..', import.meta.url));
export const installed = name => fs.realpathSync(join(ours, 'node_modules', name));

/** Gives suites `log` for the order of their code, and a `reporterFn` that records Japa's events. */
const PROBE = `
const { appendFileSync } = require('node:fs');
const record = (file, value) => appendFileSync(__dirname + '/' + file, JSON.stringify(value) + '\\n');
exports.log = text => record('order.log', text);
exports.sleep = ms => new Promise(resolve => setTimeout(resolve, ms));
exports.never = () => new Promise(() => {});
exports.logHooks = group => {
  for (const kind of ['before', 'beforeEach', 'afterEach', 'after']) group[kind](() => exports.log(kind));
};
exports.reporterFn = emitter => {
  for (const type of ['started', 'group:started', 'test:started', 'test:completed', 'group:completed', 'completed']) {
    emitter.on(type, report => record('events.log', report ? {
      type, ...report, duration: typeof report.duration, error: report.error !== null,
    } : { type }));
  }
};`;

/** A CommonJS suite that reports through the probe. `options` is source text. */
export const suite = (code, options = '') => `
const test = require('japa');
const { log, sleep, never, logHooks, reporterFn } = require('./probe.cjs');
test.configure({ reporterFn, ${options} });
${code}`;

function write(folder, japa, files, packages) {
  const links = [['japa', japa], ...packages.map(name => [name, installed(name)])];
  for (const [name, target] of links) {
    const link = join(folder, 'node_modules', name);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(target, link, 'junction');
  }
  for (const [name, text] of Object.entries({ 'probe.cjs': PROBE, ...files })) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text);
  }
}

function readLog(file) {
  if (!fs.existsSync(file)) return [];
  return fs
    .readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map(line => JSON.parse(line));
}

async function runIn(japa, source, { args = ['main.js'], env = {}, packages = [] } = {}) {
  const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'gunner-japa-')));
  try {
    write(cwd, japa, typeof source === 'string' ? { 'main.js': source } : source, packages);
    // A bare environment, since many variables mean CI.
    const { PATH, SystemRoot } = process.env;
    const options = {
      cwd,
      env: { PATH, SystemRoot, ...env },
      timeout: 120_000,
      killSignal: 'SIGKILL',
    };
    const ended = await new Promise(resolve => {
      const child = execFile(process.execPath, args, options, (_, stdout, stderr) =>
        resolve({ code: child.exitCode, stdout, stderr, output: stdout + stderr }),
      );
    });
    const events = readLog(join(cwd, 'events.log'));
    const verdicts = events
      .filter(event => event.type === 'test:completed')
      .map(({ title, status }) => `${title}: ${status}`);
    return { ...ended, events, verdicts, order: readLog(join(cwd, 'order.log')) };
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

/** Runs a project, given as the text of main.js or as files by name, with `japa` aliased to ours. */
export const onOurs = (source, options) => runIn(ours, source, options);

/** Runs a project on both. */
export async function onBoth(source, options) {
  const runs = [runIn(installed('japa'), source, options), onOurs(source, options)];
  const [japa, gunner] = await Promise.all(runs);
  return { japa, gunner };
}
