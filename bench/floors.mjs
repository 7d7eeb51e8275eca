// What a workload costs with no runner in it. A target below its floor cannot be met.
const node = process.execPath;

function script(name, source, count, files = {}) {
  return {
    name,
    files: { ...files, 'a.js': source },
    command: [node, 'a.js'],
    passed: /(\d+) passed/,
    count,
  };
}

export const empty = { name: 'empty Node', files: { 'a.js': '' }, command: [node, 'a.js'] };

/** The least that keeps Gunner's contract: unique titles, async context, state, results, a line a test. */
export function bareLoop(count, { chai = false } = {}) {
  const assertion = chai ? 'assert.equal(i, i)' : 'expect(i).equal(i)';
  const source = `const storage = new (require('async_hooks').AsyncLocalStorage)(), { writeSync } = require('fs');
    ${chai ? "const { assert } = require('chai');" : ''}
    const titles = new Set(), tests = [], results = [], none = [];
    const test = (title, body) => { titles.add(title); tests.push({ title, body }); };
    const expect = value => ({ equal(other) { storage.getStore(); if (value !== other) throw new Error('unequal'); } });
    for (let i = 0; i < ${count}; i++) test('test number ' + i, () => { ${assertion}; });
    let text = '';
    for (const { title, body } of tests) {
      const started = process.uptime();
      storage.run({}, body, { '@start': none, '@every': {}, '@this': {} });
      results.push({ id: 'a.js>bench|' + title, title, path: none, file: 'a.js', status: 'pass', duration: process.uptime() - started, attempts: 1, errors: none });
      text += '  ✓ ' + title + '\\n';
      if (text.length > 32768) writeSync(1, text), (text = '');
    }
    writeSync(1, text + results.length + ' passed');`;
  return script(chai ? 'bare loop with chai' : 'bare loop', source, count);
}

/** Starts Node `count` times on an empty file, two at a time. */
export function emptyProcesses(count) {
  const source = `const { spawn } = require('child_process');
    let waiting = ${count}, passed = 0;
    const next = () => waiting-- > 0 && spawn(process.execPath, ['empty.js'], { stdio: 'ignore' })
      .on('close', code => { if (code === 0) passed++; next(); });
    next(); next();
    process.on('exit', () => console.log(passed + ' passed'));`;
  return script('empty Node', source, count, { 'empty.js': '' });
}

/**
 * The least that keeps the workers' contract: a pipe for orders, a line to the command before each
 * test, and pipes for the output. Its `gunner` only collects the tests.
 */
export function bareWorkers(files, count) {
  const standIn = `exports.tests = [];
    exports.Gunner = class { test(title, body) { exports.tests.push({ title, body }); } run() {} };
    exports.expect = value => ({ equal(other) { if (value !== other) throw new Error('unequal'); } });`;
  const worker = `const { Socket } = require('net'), storage = new (require('async_hooks').AsyncLocalStorage)();
    const reports = new Socket({ fd: 3, readable: false });
    new Socket({ fd: 4, writable: false }).on('data', file => {
      require('./' + file);
      for (const { title, body } of require('gunner').tests) {
        reports.write(JSON.stringify({ title }) + '\\n');
        storage.run({}, body);
      }
      process.exit();
    });`;
  const source = `const { spawn } = require('child_process'), waiting = ${JSON.stringify(Object.keys(files))};
    let passed = 0;
    function next() {
      if (waiting.length === 0) return;
      const child = spawn(process.execPath, ['worker.js'], { stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe'] });
      child.stdio[4].write(waiting.pop());
      child.stdio[3].setEncoding('utf8').on('data', text => { passed += text.split('\\n').length - 1; });
      child.on('close', code => { process.exitCode ||= code; next(); });
    }
    next(); next();
    process.on('exit', () => console.log(passed + ' passed'));`;
  return script('bare workers', source, count, {
    ...files,
    'worker.js': worker,
    'node_modules/gunner/package.json': '{ "exports": "./index.js" }',
    'node_modules/gunner/index.js': standIn,
  });
}

/** Stands in for tape. It calls a suite's code and counts its assertions, but checks none. */
export const IDLE_TAPE = `let count = 0;
  const assertion = () => { count++; };
  const calling = fn => { count++; try { fn(); } catch {} };
  function test(...args) {
    if (args.some(arg => arg?.skip)) return;
    const subtests = [], teardowns = [];
    const t = { test: (...sub) => subtests.push(sub), teardown: fn => teardowns.push(fn), end() {}, plan() {}, comment() {}, throws: calling, doesNotThrow: calling };
    for (const name of ['ok', 'notOk', 'equal', 'notEqual', 'deepEqual', 'match']) t[name] = assertion;
    t.intercept = (object, key, descriptor) => teardowns.push(require('mock-property')(object, key, { value: descriptor.value }));
    args.at(-1)(t);
    for (const sub of subtests) test(...sub);
    for (const fn of teardowns) fn();
  }
  module.exports = test;
  process.on('exit', () => require('fs').writeSync(1, '# pass ' + count));`;
