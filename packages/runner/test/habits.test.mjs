import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, test } from 'node:test';
import { loadSource } from '../../../test/project/source.mjs';
import { cli, outcomes, passing, project, suite } from './project.mjs';

describe('habits from other runners', { concurrency: 2 }, () => {
  test('their flags are answered with ours', () => {
    const { parseArguments } = loadSource('runner/src/settings/flags.ts');
    const answers = {
      '--runInBand': /--jobs 1/,
      '--testNamePattern=x': /--grep/,
      '--test-name-pattern': /--grep/,
      '--passWithNoTests': /--pass-with-no-tests/,
      '--coverage.include': /`coverage`/,
      '--recursive': /\.mocharc/,
      '-R': /--reporter/,
      '--inspect=0.0.0.0:9229': /a port on this machine/,
    };
    for (const [flag, answer] of Object.entries(answers))
      assert.throws(() => parseArguments([flag]), answer);
    assert.deepEqual(parseArguments(['--inspect=localhost:9230', '--changed', 'HEAD~1']), {
      inspect: 'localhost:9230',
      changed: 'HEAD~1',
    });
  });

  test('a pasted name finds its test, and a pattern still does', () => {
    const { grepPattern } = loadSource('runner/src/settings/grep.ts');
    for (const title of ['add(1, 2) -> 3', 'c++', '[a', 'costs $5?', 'a\\b', '*', 'x > y'])
      assert.match(`sums ${title}`, grepPattern(title));
    assert.match('sums add(1)', grepPattern('test/a.test.js › sums › add(1)'));
    assert.match('db saves', grepPattern('^db (s|x)'));
    assert.doesNotMatch('add(1, 3) -> 4', grepPattern('add(1, 2) -> 3'));
  });

  test('run is a subcommand, unless it is a path', async t => {
    const { report, write } = project(t, { 'a.test.js': passing('a') });
    assert.deepEqual(outcomes(await report(['run'])), ['a: pass']);
    write('watch/b.test.js', passing('b'));
    assert.deepEqual(outcomes(await report(['watch'])), ['b: pass']);
  });
});

describe('the command that ends a failed run', {
  concurrency: 2,
  skip: process.platform === 'win32',
}, () => {
  const failing = title => `gunner.test(${JSON.stringify(title)}, () => expect(1).equal(2));`;
  const cases = [
    ['keeps a title as text', [`it's $(touch x) \`y\` (1)`], "gunner.test('it', () => {});", /-t /],
    [
      'tells a title from a longer one',
      ['adds', 'two\nlines'],
      "gunner.test('adds more', () => {});",
      /-t /,
    ],
    [
      'uses --failed for a title that is there twice',
      ['same'],
      "gunner.group('g', group => group.test('same', () => {}));",
      /--failed/,
    ],
  ];
  for (const [name, titles, others, form] of cases) {
    test(name, async t => {
      const files = {
        'a b.test.js': suite(titles.map(failing).join('') + others),
        'c.test.js': passing(),
      };
      const { gunner, cwd, exists } = project(t, files);
      const last = (await gunner(['--timeout', '9000'], { CI: 'false' })).stdout
        .trimEnd()
        .split('\n')
        .at(-1);
      assert.match(last, form);
      assert.match(last, /--timeout=9000/);
      const pasted = `"$0" "$1" ${last.replace(/^.*?gunner /, '')} --reporter json || true`;
      const again = JSON.parse(
        execFileSync('sh', ['-c', pasted, process.execPath, cli], { cwd, stdio: 'pipe' }),
      );
      assert.deepEqual(
        [outcomes(again), exists('x')],
        [titles.map(title => `${title}: fail`), false],
      );
    });
  }
});

describe('gunner init', { concurrency: 2 }, () => {
  const kinds = [
    ['{}', {}, 'test/example.test.js', /require\(/],
    ['{"type":"module"}', {}, 'test/example.test.js', /^import/],
    ['{}', { 'tsconfig.json': '{}', 'tests/.keep': '' }, 'tests/example.test.ts', /: number/],
  ];
  for (const [manifest, more, file, sign] of kinds) {
    test(`writes a passing ${file} for ${manifest}`, async t => {
      const { gunner, report, read } = project(t, { 'package.json': manifest, ...more });
      await gunner(['init']);
      assert.match(read(file), sign);
      assert.equal(JSON.parse(read('package.json')).scripts.test, 'gunner');
      assert.deepEqual(outcomes(await report()), ['adds two numbers: pass']);
    });
  }

  test('overwrites nothing, and keeps the layout of package.json', async t => {
    const layout = more => `{\r\n\t"scripts": {\r\n\t\t"test": "make"${more}\r\n\t}\r\n}\r\n`;
    const { gunner, read, write } = project(t, {
      'package.json': layout(''),
      'test/example.test.js': 'mine',
    });
    await gunner(['init']);
    assert.deepEqual(
      [read('package.json'), read('test/example.test.js')],
      [layout(',\r\n\t\t"test:gunner": "gunner"'), 'mine'],
    );
    write('package.json', '{ broken');
    assert.deepEqual([(await gunner(['init'])).code, read('package.json')], [2, '{ broken']);
  });
});
