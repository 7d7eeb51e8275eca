import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project, suite } from './project.mjs';

const failures = ({ tests, errors }) => [
  ...tests
    .filter(({ status }) => status !== 'pass')
    .map(test => `${test.title}: ${test.errors[0]?.message}`),
  ...errors.map(error => error.message),
];

/** Each is a check that holds in a new process, and then a change that would break it for the next file. */
const CHANGES = {
  'a module': [`require('./state').count === 0`, `require('./state').count++`],
  'a new global': [`!('added' in globalThis)`, 'globalThis.added = 1'],
  'a replaced global': [`typeof structuredClone === 'function'`, 'globalThis.structuredClone = 1'],
  'a deleted global': [`'atob' in globalThis`, 'delete globalThis.atob'],
  'a new member of a prototype': ['![].last', 'Array.prototype.last = () => 1'],
  'a replaced member of a prototype': [
    `'a'.padEnd(2) === 'a '`,
    `String.prototype.padEnd = () => ''`,
  ],
  'a static method': ['Math.cbrt(8) === 2', 'Math.cbrt = () => 0'],
  'a built-in module': [`require('os').hostname() !== 'x'`, `require('os').hostname = () => 'x'`],
  'fs.promises': [
    `require('fs').promises.chown.length > 0`,
    `require('fs').promises.chown = () => {}`,
  ],
  "a built-in module's class": [
    `!require('net').Server.prototype.marked`,
    `require('net').Server.prototype.marked = true`,
  ],
  'a default of a built-in module': [
    `require('net').getDefaultAutoSelectFamilyAttemptTimeout() !== 77 && require('events').defaultMaxListeners === 10`,
    `require('net').setDefaultAutoSelectFamilyAttemptTimeout(77); require('events').defaultMaxListeners = 1`,
  ],
  'the global agent': [
    `!require('http').globalAgent.marked`,
    `require('http').globalAgent = Object.assign(new (require('http').Agent)(), { marked: true })`,
  ],
  'the umask': ['process.umask() !== 0o17', 'process.umask(0o17)'],
  'the defaults of inspect': [
    `require('util').inspect.defaultOptions.depth === 2`,
    `require('util').inspect.defaultOptions.depth = 0`,
  ],
  'a performance mark': [
    `performance.getEntriesByName('own').length === 0`,
    `performance.mark('own')`,
  ],
  'the environment': [
    '!process.env.ADDED && !!process.env.KEPT',
    `process.env.ADDED = '1'; delete process.env.KEPT`,
  ],
  'a member of process': [
    `process.arch !== 'x'`,
    `Object.defineProperty(process, 'arch', { value: 'x' })`,
  ],
  'a listener': [`process.listenerCount('custom') === 0`, `process.on('custom', () => {})`],
  'the current folder': ['process.cwd() === __dirname', `process.chdir('..')`],
  'a timer': [
    `await sleep(30, true) && !globalThis.ticked`,
    'setInterval(() => { globalThis.ticked = true; }, 1).unref()',
  ],
  'a polyfill from a package': [`require('polyfill') && Reflect.filled === true`, ''],
};

const changing = suite(
  Object.entries(CHANGES)
    .map(
      ([title, [check, change]]) =>
        `gunner.test(${JSON.stringify(title)}, async () => { await expect(${check}).isTrue(); ${change}; });`,
    )
    .join('\n'),
);

const printsPid = (code = '') => suite(`gunner.test(String(process.pid), () => { ${code} });`);
const processes = ({ tests }) => new Set(tests.map(({ title }) => title)).size;

describe('--isolate=modules', { concurrency: 2 }, () => {
  for (const flags of [[], ['--jobs', '2']]) {
    test(`puts back what a file changed ${flags.join(' ')}`, async t => {
      const { report } = project(t, {
        'state.js': 'exports.count = 0;',
        'node_modules/polyfill/index.js': 'Reflect.filled = true;',
        ...Object.fromEntries(['a', 'b', 'c'].map(name => [`${name}.test.js`, changing])),
      });
      const ended = await report(['--isolate=modules', ...flags], { KEPT: '1' });
      assert.deepEqual(failures(ended), []);
      assert.equal(ended.tests.length, 3 * Object.keys(CHANGES).length);
    });
  }

  test('uses one process, and evaluates a dependency once', async t => {
    const counts = `
      const channel = require('diagnostics_channel').channel('own'), listener = () => {};
      channel.subscribe(listener); channel.unsubscribe(listener);
      require('async_hooks').createHook({ init() {} }).enable().disable();
      const queue = Symbol.for('graceful-fs.queue');
      for (const holder of [globalThis, require('fs')]) holder[queue] ?? Object.defineProperty(holder, queue, { get: () => [] });
      console.log('evaluated ' + require('counted').id)`;
    const { report } = project(t, {
      'node_modules/counted/index.js': 'exports.id = Math.random();',
      'a.test.js': printsPid(counts),
      'b.test.js': printsPid(counts),
    });
    const ended = await report(['--isolate', 'modules']);
    assert.equal(processes(ended), 1);
    assert.equal(new Set(ended.stderr.match(/evaluated .*/g)).size, 1);
  });

  const exitEmitter = count =>
    `Object.defineProperty(globalThis, Symbol.for('signal-exit emitter'), { value: { count: ${count} } })`;

  test('keeps a process in which signal-exit is loaded and does not listen', async t => {
    const files = { 'a.test.js': printsPid(exitEmitter(0)), 'b.test.js': printsPid() };
    assert.equal(processes(await project(t, files).report(['--isolate=modules'])), 1);
  });

  const SPOILERS = {
    'has signal-exit listening': exitEmitter(1),
    'cannot be put back': 'Object.freeze(Math)',
    'listens to a diagnostics channel': `require('diagnostics_channel').subscribe('own', () => {})`,
    'has an async hook enabled': `require('async_hooks').createHook({ init() {} }).enable()`,
    'observes performance': `new PerformanceObserver(() => {}).observe({ type: 'mark' })`,
    'captures uncaught errors': 'process.setUncaughtExceptionCaptureCallback(() => {})',
    'has a server open': `require('net').createServer().listen(0, '127.0.0.1')`,
  };
  for (const [problem, code] of Object.entries(SPOILERS)) {
    test(`replaces a process that ${problem}`, async t => {
      const { report } = project(t, { 'a.test.js': printsPid(code), 'b.test.js': printsPid() });
      const ended = await report(['--isolate=modules']);
      assert.deepEqual([failures(ended), processes(ended)], [[], 2]);
    });
  }

  test('replaces a process that has grown', async t => {
    const grows = printsPid(`require('keeper').push(Buffer.allocUnsafeSlow(600 * 2 ** 20))`);
    const { report } = project(t, {
      'node_modules/keeper/index.js': 'module.exports = [];',
      'a.test.js': printsPid(),
      'b.test.js': grows,
      'c.test.js': printsPid(),
    });
    const ended = await report(['--isolate=modules']);
    assert.deepEqual([failures(ended), processes(ended)], [[], 2]);
  });

  test('the key takes levels by glob, and the last that matches holds', async t => {
    const { report, gunner, write } = project(t, {
      'gunner.config.js': `module.exports = { isolate: { 'own/*.js': 'process', 'own/d.test.js': 'none' } };`,
      ...Object.fromEntries(
        ['a', 'own/b', 'own/c', 'own/d'].map(name => [`${name}.test.js`, printsPid()]),
      ),
    });
    assert.equal(processes(await report()), 3);

    write('gunner.config.js', `module.exports = { isolate: { own: 'module' } };`);
    const [key, flag] = await Promise.all([gunner(), gunner(['--isolate=module'])]);
    assert.match(key.stderr, /"isolate" in gunner.config.js must be none, modules or process/);
    assert.match(flag.stderr, /Did you mean modules\?/);
    assert.deepEqual([key.code, flag.code], [2, 2]);
  });
});
