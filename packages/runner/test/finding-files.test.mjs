import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { describe, test } from 'node:test';
import { outcomes, passing, project, suite } from './project.mjs';

const found = [
  'B.test.js',
  'a.spec.cjs',
  'odd [id] #1 %20 (é)/тест.test.js',
  'src/deep/tests/z.js',
  'src/kept.test.js',
  'test/unit/plain.js',
];
const passedOver = [
  'src/code.js',
  'test/types.d.ts',
  'test/data.json',
  '.hidden/a.test.js',
  'node_modules/x/a.test.js',
  'build/a.test.js',
  'src/gone.test.js',
];
const tree = {
  ...Object.fromEntries([...found, ...passedOver].map(file => [file, passing()])),
  '.gitignore': '\uFEFFbuild/\r\nkept.test.js\r\n',
  'src/.gitignore': 'gone.*\n!kept.test.js\n',
};

const choices = [
  [[], found],
  [['src'], found.slice(3, 5)],
  [
    ['src/code.js', './B.test.js', 'B.test.js'],
    ['B.test.js', 'src/code.js'],
  ],
  [['build'], ['build/a.test.js']],
  [['build/*.js'], ['build/a.test.js']],
  [
    ['**/*.test.js', '!src'],
    [found[0], found[2]],
  ],
  [['!**/*.test.js', '--ignore', 'test', '--ignore', 'a.spec.cjs'], [found[3]]],
  [['test\\**\\*.js', 'src\\kept.test.js'], found.slice(4)],
  [[found[2]], [found[2]]],
  [['odd [id] #1 %20 (é)/*.js'], [found[2]]],
  [['{B,a}.*'], found.slice(0, 2)],
  [['KEPT', './test/unit/pl'], found.slice(4)],
];

describe('finding files', { concurrency: 3 }, () => {
  for (const [args, expected] of choices) {
    test(`gunner ${args.join(' ')}`, async t => {
      const { tests, stderr, code } = await project(t, tree).report(args);
      assert.deepEqual([code, tests.map(({ file }) => file)], [0, expected]);
      assert.match(stderr, new RegExp(`Found ${expected.length} test file`));
    });
  }

  test('no files is a failure, unless that is allowed', async t => {
    const folder = project(t);
    const { code, errors } = await folder.report();
    assert.equal(code, 1);
    assert.match(errors[0].message, /No test files found/);
    assert.equal((await folder.report(['--pass-with-no-tests'])).code, 0);
  });

  test('a misspelt path fails the run even when the others pass', async t => {
    const { code, errors } = await project(t, tree).report(['B.test.js', 'C.test.js']);
    assert.equal(code, 1);
    assert.match(errors[0].message, /"C\.test\.js"/);
  });

  test('a name that only files which are no tests have fails the run', async t => {
    const { code, errors } = await project(t, tree).report(['code']);
    assert.equal(code, 1);
    assert.match(errors[0].message, /"code"/);
  });

  test('a file under fixtures runs only if it is named as a test or imports a test API, itself or through a helper', async t => {
    const report = await project(t, {
      'test/fixtures/cli.js': 'process.exit(3);',
      'test/deep/__fixtures__/app/main.mjs': 'process.exit(4);',
      'test/fixtures/mentions.js': `// require('tape')\nconst tool = 'gunner'; process.exit(5);`,
      'test/fixtures/imports.js': passing('imports'),
      'test/fixtures/named.test.js': `require('../../make.js')('named');`,
      'test/fixtures/helped.js': `require('../../make.js')('helped');`,
      'test/fixtures/far.mjs': `import make from '../../support/index.js'; make('far');`,
      'support/index.js': `module.exports = require('../make');`,
      'test/fixtures/circle.js': `require('./circle.js'); require('./gone.js'); require('./cli');`,
      'test/my-fixtures/other.js': `require('../../make.js')('other');`,
      'make.js': suite(`module.exports = title => new Gunner('s').test(title, () => {});`).replace(
        /const gunner = .*/,
        '',
      ),
    }).report();
    assert.deepEqual(
      [report.code, outcomes(report)],
      [0, ['far: pass', 'helped: pass', 'imports: pass', 'named: pass', 'other: pass']],
    );
  });

  test('file:line finds its test through a link to the folder, the file or the project', async t => {
    const two = name =>
      suite(`gunner.test('${name}1', () => {});\ngunner.test('${name}2', () => {});`);
    const folder = project(t, {
      'real/a.js': two('a'),
      'real/b.js': two('b'),
      'real/c.js': two('c'),
    });
    symlinkSync(folder.path('real'), folder.path('link'), 'junction');
    symlinkSync(folder.path('real/b.js'), folder.path('b.js'));
    const outside = project(t);
    symlinkSync(folder.cwd, outside.path('project'), 'junction');
    const report = await folder.report([
      'link/a.js:3',
      'b.js:2',
      outside.path('project/real/c.js:3'),
    ]);
    assert.deepEqual(
      [report.code, report.tests.map(({ file, title }) => `${file} ${title}`)],
      [0, ['real/a.js a2', 'real/b.js b1', 'real/c.js c2']],
    );
  });

  test('an index that does more runs the files that it loads, once', async t => {
    const files = {
      'test/index.js': "global.ready = 1;\nrequire('./one');",
      'test/one.js': `ready;${passing()}`,
    };
    const report = await project(t, files).report(['--isolate']);
    assert.deepEqual([report.code, outcomes(report)], [0, ['passes: pass']]);
  });

  for (const [name, index, code] of [
    [
      'loads one only at times',
      'index.js',
      "require('./one');\nif (process.env.FULL) {\nrequire('./two');\n}",
    ],
    [
      'joins their paths',
      'index.js',
      "for (const name of ['one', 'two']) require(require('path').join(__dirname, name));",
    ],
    ['builds their names', 'index.js', "for (const name of ['one']) require('./' + name);"],
    [
      'reads its folder',
      'index.js',
      "for (const name of require('fs').readdirSync(__dirname)) require(require('path').join(__dirname, name));",
    ],
    ['is named as a test', 'index.spec.mjs', "import './one.js';\nimport './two.js';\nexport {};"],
  ]) {
    test(`each file runs once beside an index that ${name}`, async t => {
      const folder = project(t, {
        [`test/${index}`]: code,
        'test/one.js': passing('one'),
        'test/two.js': passing('two'),
      });
      for (const args of [[], ['--isolate']])
        assert.deepEqual(outcomes(await folder.report(args)), ['one: pass', 'two: pass']);
    });
  }

  for (const [name, index] of [
    [
      'waits for its set-up',
      "setTimeout(() => {\n  require('./setup');\n  require('./one');\n  require('./unit');\n}, 20);",
    ],
    ['starts with a set-up file', "require('./setup');\nrequire('./one');\nrequire('./unit');"],
  ]) {
    test(`an index that ${name} keeps its order`, async t => {
      const folder = project(t, {
        'test/index.js': index,
        'test/setup.js': 'global.ready = 1;',
        'test/one.js': `ready;${passing('one')}`,
        'test/unit/index.js': "require('./two');",
        'test/unit/two.js': `ready;${passing('two')}`,
      });
      for (const args of [[], ['--isolate']]) {
        const report = await folder.report(args);
        assert.deepEqual([report.errors, outcomes(report)], [[], ['one: pass', 'two: pass']]);
      }
    });
  }

  test('a line with no test fails the run, beside other files too', async t => {
    const folder = project(t, { 'a.test.js': `\n${passing()}`, 'b.test.js': passing() });
    const { code, errors } = await folder.report(['a.test.js:1', 'b.test.js']);
    assert.equal(code, 1);
    assert.match(errors[0].message, /No test.*a\.test\.js:1/);
  });

  test('a report may not overwrite a test file', async t => {
    const folder = project(t, { 'a.test.js': passing() });
    const { code, stderr } = await folder.gunner(['--reporter', 'junit=a.test.js']);
    assert.deepEqual([code, folder.read('a.test.js')], [2, passing()]);
    assert.match(stderr, /a\.test\.js is a test file/);
  });

  test('an index that only loads test files is left out, so each runs once under its own name', async t => {
    const folder = project(t, {
      'test/index.js': "'use strict';\n// all\nrequire('./one');\n",
      'test/one.js': passing(),
    });
    const report = await folder.report(['--isolate']);
    assert.deepEqual(
      report.tests.map(({ file }) => file),
      ['test/one.js'],
    );
    assert.deepEqual(outcomes(await folder.report(['test/index.js'])), ['passes: pass']);
  });
});
