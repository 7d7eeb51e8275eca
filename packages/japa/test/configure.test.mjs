import { suite } from './project.mjs';
import { sameAsJapa } from './same-as-japa.mjs';

const spec = (name, up = '..') => `
  const { log } = require('${up}/probe.cjs');
  log('load ${name}');
  require('japa')('${name}', () => log('run ${name}'));`;

const moduleSpec = name => `
  import test from 'japa';
  await new Promise(resolve => setTimeout(resolve, 5));
  test('${name}', assert => assert.isString(import.meta.url));`;

const specs = {
  'test/b.spec.js': spec('b'),
  'test/a.spec.js': spec('a'),
  'test/C.spec.js': spec('C'),
  'test/.hidden.spec.js': spec('hidden'),
  'test/deep/d.spec.js': spec('d', '../..'),
};
const passed = (...titles) => titles.map(title => `${title}: passed`);

sameAsJapa(
  'before hooks, then all files, then their tests, then after hooks',
  {
    ...specs,
    'main.js': suite(
      '',
      `files: 'test/[ab].spec.js',
      before: [async () => { await sleep(5); log('before 1') }, (runner, emitter) => {
        emitter.on('started', () => log('started')).on('completed', () => log('completed'));
      }],
      after: [async runner => { await sleep(5); log(runner.hasErrors) }, () => log('after 2')]`,
    ),
  },
  {
    order: [
      'before 1',
      'load a',
      'load b',
      'started',
      'run a',
      'run b',
      'completed',
      false,
      'after 2',
    ],
    verdicts: passed('a', 'b'),
  },
);

for (const [files, titles] of [
  [`['test/**/*.spec.js', '!test/b.spec.js']`, ['C', 'a', 'd']],
  [`['!test/deep', 'test/**']`, ['C', 'a', 'b']],
  [`['test/deep/*.(js|ts)', './test/{b,a}.spec.js', __dirname + '/test/a.*']`, ['a', 'b', 'd']],
  [`['../' + require('path').basename(__dirname) + '/test/+(a|b).spec.js']`, ['a', 'b']],
]) {
  sameAsJapa(
    `files: ${files}`,
    { ...specs, 'main.js': suite('', `files: ${files}`) },
    { verdicts: passed(...titles) },
  );
}

sameAsJapa(
  'filter chooses among absolute paths',
  {
    ...specs,
    'main.js': suite(
      '',
      `files: ['test/*.js'], filter: file => file === __dirname + '/test/b.spec.js'`,
    ),
  },
  { verdicts: passed('b') },
);

sameAsJapa(
  '.mjs files load as ES modules, after CommonJS ones',
  { ...specs, 'test/a2.mjs': moduleSpec('module'), 'main.js': suite('', `files: 'test/[ab]*'`) },
  { verdicts: passed('a', 'b', 'module') },
);

sameAsJapa(
  'experimentalEsmSupport loads .js files as ES modules',
  {
    'package.json': '{ "type": "module" }',
    'test/a 1.js': moduleSpec('a'),
    'main.js': `
      import test from 'japa';
      import { reporterFn } from './probe.cjs';
      test.configure({ reporterFn, files: ['test/*.js'], experimentalEsmSupport: true });`,
  },
  { verdicts: passed('a') },
);

const titled = `
  test.group('a.c', group => { logHooks(group); test('x', () => {}) });
  for (const title of ['abc', 'a.c', 'ABC']) test(title, () => {});`;

sameAsJapa('grep reads a string as a pattern for test titles', suite(titled, `grep: 'a.c'`), {
  order: [],
  verdicts: passed('abc', 'a.c'),
});
sameAsJapa('grep takes a regular expression', suite(titled, 'grep: /^abc$/i'), {
  verdicts: passed('abc', 'ABC'),
});
sameAsJapa(
  'options may be left empty',
  suite(titled, `grep: '', bail: process.env.UNSET, files: []`),
  {
    verdicts: passed('x', 'abc', 'a.c', 'ABC'),
  },
);

sameAsJapa(
  'a second call keeps the hooks and the reporter, and resets grep, bail and timeout',
  suite(
    `test.configure({ before: [() => log('before')] });
    test('a', async () => { await sleep(20); log('slept'); throw new Error('no') });
    test('b', () => {});`,
    `grep: 'a', bail: true, timeout: 1, after: [runner => log(runner.hasErrors)]`,
  ),
  { order: ['before', 'slept', true], verdicts: ['a: failed', 'b: passed'] },
);
