import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from './install.mjs';
import { runners } from './runners.mjs';

const node = process.execPath;
const EVERYONE = ['gunner', 'uvu', 'node:test', 'tape', 'japa', 'Mocha', 'Jest', 'Vitest', 'Bun'];

/** One file of `count` tests with one equality assertion each. */
function looped(
  name,
  count,
  { isAsync = false, hooks = false, footer = runners[name].footer } = {},
) {
  const { header = '', test, equal, hooked, argument = '', file, passed } = runners[name];
  const [parameter, value] = hooks ? hooked : [argument, 'i'];
  const check = equal(value, hooks ? 1 : 'i');
  const body = isAsync
    ? `async (${parameter}) => { await null; ${check}; }`
    : `(${parameter}) => { ${check}; }`;
  const loop = `for (let i = 0; i < ${count}; i++) ${test}('test number ' + i, ${body});`;
  const source = [header, hooks ? runners[name].hooks : '', loop, footer].join('\n');
  return { name, files: { 'a.test.js': source }, command: file('a.test.js'), passed, count };
}

/** A project whose tests are written out, as people write them. */
function project(
  name,
  { files = 200, tests = 20, typed = false, work = '', flags = [], label = name } = {},
) {
  const {
    header = '',
    typed: typedHeader = header,
    test,
    equal,
    argument = '',
    footer,
    passed,
  } = runners[name];
  const source = file => {
    const lines = Array.from({ length: tests }, (_, n) => {
      const value = `const value${typed ? ': number' : ''} = ${n};`;
      return `${test}('file ${file} test ${n}', (${argument}) => { ${work}${value} ${equal('value', n)}; });`;
    });
    return [typed ? typedHeader : header, ...lines, footer].join('\n');
  };
  const entries = Array.from({ length: files }, (_, n) => [
    `test/f${n}.test.${typed ? 'ts' : 'js'}`,
    source(n),
  ]);
  const command = [...runners[name].project(typed), ...flags];
  return { name: label, files: Object.fromEntries(entries), command, passed, count: files * tests };
}

function withReporter(reporter, count) {
  const made = {
    pretty: ['', runners.gunner.passed],
    junit: [
      "{ reporter: require('gunner/reporter-junit').junit() }",
      /<testsuites[^>]* tests="(\d+)"/,
    ],
    ndjson: ["{ reporter: require('gunner/reporter-json').ndjson() }", /"run:end".*"pass":(\d+)/],
  };
  const [options, passed] = made[reporter];
  return {
    ...looped('gunner', count, { footer: `gunner.run(${options});` }),
    name: `${count} tests`,
    passed,
  };
}

/** The suite that ships inside qs, with only the name of tape changed. */
function qs(name) {
  const home = join(folder, 'node_modules/qs');
  const copy = sub =>
    readdirSync(join(home, sub))
      .filter(file => file.endsWith('.js'))
      .map(file => `${sub}/${file}`);
  const text = file =>
    readFileSync(join(home, file), 'utf8').replace("require('tape')", `require('${name}')`);
  const files = Object.fromEntries(
    [...copy('lib'), ...copy('test')].map(file => [file, text(file)]),
  );
  files['package.json'] = '{ "main": "lib/index.js" }';
  files['all.js'] = copy('test')
    .map(file => `require('./${file}');`)
    .join('\n');
  return {
    name,
    files,
    command: [node, 'all.js'],
    passed: runners.tape.passed,
    count: 2267,
  };
}

function rows(name, compare) {
  const source = `const rows = () => Array.from({ length: 100000 }, (_, id) => ({ id, name: 'row ' + id, price: id / 4, tags: ['a', 'b'] }));
    const [a, b] = [rows(), rows()];
    (async () => { for (let i = 0; i < 10; i++) ${compare}; console.log('10 passed'); })();`;
  return {
    name,
    files: { 'a.js': source },
    command: [node, 'a.js'],
    passed: /(\d+) passed/,
    count: 10,
  };
}

const BUSY =
  'let x = 1; for (let i = 0; i < 5e6; i++) x = (x * 31 + i) | 0; if (x === 0.5) throw x; ';
const busy = jobs =>
  project('gunner', {
    files: 20,
    tests: 10,
    work: BUSY,
    flags: ['--jobs', jobs],
    label: `--jobs ${jobs}`,
  });

/** In each, the first entry is ours. */
export const workloads = {
  one: () => ({
    title: '1 test',
    entries: EVERYONE.map(name => looped(name, 1)),
  }),
  '10k': () => ({
    title: '10,000 tests',
    entries: EVERYONE.map(name => looped(name, 1e4)),
  }),
  '100k': () => ({
    title: '100,000 tests',
    entries: ['gunner', 'uvu', 'japa', 'Bun'].map(name => looped(name, 1e5)),
  }),
  ...Object.fromEntries(
    ['pretty', 'junit', 'ndjson'].map(reporter => [
      `million-${reporter}`,
      () => ({
        title: `1,000,000 tests with ${reporter}`,
        entries: [1e6, 1e5].map(count => withReporter(reporter, count)),
      }),
    ]),
  ),
  files: () => ({
    title: '200 files of 20',
    entries: EVERYONE.map(name => project(name)),
  }),
  modules: () => ({
    title: '200 files of 20, each with its own modules',
    entries: [
      project('gunner', { flags: ['--isolate=modules'], label: '--isolate=modules' }),
      project('gunner', { label: '--isolate=none' }),
    ],
  }),
  isolate: () => ({
    title: '200 files of 20, a process each, 2 at a time',
    entries: [project('gunner', { flags: ['--isolate', '--jobs', '2'] }), project('node:test')],
  }),
  typescript: () => ({
    title: '200 TypeScript files of 20, warm',
    entries: ['gunner', 'Mocha', 'Vitest', 'Bun'].map(name => project(name, { typed: true })),
  }),
  tape: () => ({
    title: '10,000 tape tests',
    entries: [looped('gunner/tape', 1e4), looped('tape', 1e4)],
  }),
  qs: () => ({
    title: 'The suite of qs',
    entries: [qs('gunner/tape'), qs('tape')],
  }),
  japa: () => ({
    title: '10,000 Japa tests',
    entries: [looped('gunner/japa', 1e4), looped('japa', 1e4)],
  }),
  cpu: () => ({
    title: 'A CPU-bound suite',
    entries: ['2', '1'].map(busy),
  }),
  async: () => ({
    title: '10,000 async tests',
    entries: ['gunner', 'uvu', 'node:test', 'Mocha', 'Bun'].map(name =>
      looped(name, 1e4, { isAsync: true }),
    ),
  }),
  hooks: () => ({
    title: '10,000 tests with a before hook, an after hook and state',
    entries: ['gunner', 'uvu', 'node:test', 'Mocha', 'Bun'].map(name =>
      looped(name, 1e4, { hooks: true }),
    ),
  }),
  equal: () => ({
    title: 'deepEqual on 100,000 rows, 10 times',
    entries: [
      rows('gunner', "await require('gunner').expect(a).deepEqual(b)"),
      rows(
        'isDeepStrictEqual',
        "if (!require('util').isDeepStrictEqual(a, b)) throw new Error('unequal')",
      ),
    ],
  }),
};
