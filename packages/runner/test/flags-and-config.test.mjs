import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { outcomes, passing, project, suite } from './project.mjs';

const files = {
  'a.test.js': suite(
    `gunner.test('adds', () => {}, { tags: ['fast'] });
    gunner.group('db', group => {
      group.test('saves', (_, { attempt }) =>
        expect(attempt > 1 || require('fs').existsSync('mended')).isTrue());
      group.test('loads', () => sleep(30));
    });
    gunner.run({ timeout: 60000 });`,
    'shop',
  ),
  'b.test.js': passing('other'),
};
const all = ['adds: pass', 'saves: fail', 'loads: pass', 'other: pass'];

const selections = [
  [['--grep', 'db (s|x)'], ['saves: fail']],
  [['--tag', 'fast'], ['adds: pass']],
  [['--tag=!fast', 'a.test.js'], all.slice(1, 3)],
  [['a.test.js:5'], ['saves: fail']],
  [['a.test.js:3'], all.slice(1, 3)],
  [
    ['a.test.js:2', 'a.test.js:6:7'],
    ['adds: pass', 'loads: pass'],
  ],
  [['-j2', 'b.test.js'], ['other: pass']],
  [['--bail'], ['adds: pass', 'saves: fail', 'loads: skip']],
  [['--retries', '1', '--grep', 'saves'], ['saves: pass']],
  [['--timeout=5', '--grep', 'loads'], ['loads: fail']],
];

const mistakes = [
  [['--reproter', 'dot'], /Did you mean --reporter\?/],
  [['--reporter', 'junti'], /Did you mean junit\?/],
  [['--jobs', 'atuo'], /Did you mean auto\?/],
  [['--timeout', '5s'], /--timeout takes .* not "5s"/],
  [['--grep'], /--grep needs a value/],
  [['--grep', '('], /regular expression/],
  [['--trace=yes'], /takes no value/],
  [['--shard', '4/3'], /--shard takes/],
  [['--shard', 'auto'], /found none of/],
  [['--timings', 'x.ndjson'], /needs --shard/],
  [['-r', './absent'], /cannot find "\.\/absent"/],
  [['--config', 'absent.js'], /does not exist/],
  [['--reporter', 'json=/dev/stdout', '--reporter', 'junit'], /share standard output/],
  [['--reporter', 'json', '--reporter', 'pretty'], /share standard output/],
  [['--reporter', 'json=a', '--reporter', 'tap=./a'], /Two reporters/],
  [['merge'], /needs logs/],
  [['merge', 'a.ndjson', '--bail'], /has no --bail/],
  [['merge', 'a.ndjson', '--reporter', 'ndjson=a.ndjson'], /is a log to merge/],
  [
    [],
    /Unknown key "timout" in gunner\.config\.js\. Did you mean timeout\?/,
    'module.exports = { timout: 1 }',
  ],
  [[], /"retries" in gunner\.config\.js must be/, 'module.exports = { retries: -1 }'],
  [[], /could not be loaded: boom/, 'throw new Error("boom")'],
  [[], /filter.*true or false/, 'module.exports = { filter: async () => false }'],
  [[], /filter.*boom/, 'module.exports = { filter() { throw new Error("boom"); } }'],
  [[], /gunner\.config\.js:2/, '\nconst = 1'],
  [[], /No test ran/, 'process.exit(0)'],
];

describe('flags and configuration', { concurrency: 3 }, () => {
  for (const [args, expected] of selections) {
    test(`gunner ${args.join(' ')}`, async t =>
      assert.deepEqual(outcomes(await project(t, files).report(args)), expected));
  }

  for (const [args, message, config] of mistakes) {
    test(`${config ?? args.join(' ')} exits with 2`, async t => {
      const { code, stdout, stderr } = await project(t, {
        ...files,
        ...(config && { 'gunner.config.js': config }),
      }).gunner(args);
      assert.deepEqual([code, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }

  test('--help and --version', async t => {
    const folder = project(t);
    assert.match((await folder.gunner(['--help'])).stdout, /--pass-with-no-tests/);
    assert.match((await folder.gunner(['--version'])).stdout, /^\d+\.\d+\.\d+\n$/);
  });

  test('--list prints the tests and runs nothing', async t => {
    const hooked = suite(
      `gunner.before(Gunner.Start, () => process.exit(7)).test('c', () => process.exit(7));`,
    );
    const { code, stdout } = await project(t, { ...files, 'c.test.js': hooked }).gunner([
      '--list',
      '--grep',
      'db|c$',
    ]);
    assert.deepEqual(
      [code, stdout],
      [0, 'a.test.js › shop › db › saves\na.test.js › shop › db › loads\nc.test.js › c\n'],
    );
  });

  test('--shuffle prints a seed that repeats the order', async t => {
    const twenty = suite(`for (let i = 0; i < 20; i++) gunner.test('n' + i, () => {});`);
    const folder = project(t, { 'a.test.js': twenty, 'b.test.js': twenty });
    const ids = ({ tests }) => tests.map(({ id }) => id);
    const [plain, first] = [await folder.report(), await folder.report(['--shuffle'])];
    const again = await folder.report([/--shuffle=\d+/.exec(first.stderr)[0]]);
    assert.deepEqual(ids(again), ids(first));
    assert.notDeepEqual(ids(first), ids(plain));
    assert.deepEqual(ids(first).sort(), ids(plain).sort());
  });

  test('--failed runs what failed until it passes', async t => {
    const folder = project(t, { ...files, 'c.test.js': 'throw 1' });
    await folder.gunner();
    await folder.gunner(['--grep', 'adds']);
    folder.write('c.test.js', passing('loads now'));
    assert.deepEqual(outcomes(await folder.report(['--failed'])), [
      'saves: fail',
      'loads now: pass',
    ]);
    folder.write('mended', '');
    assert.deepEqual(outcomes(await folder.report(['--failed'])), ['saves: pass']);
    assert.match((await folder.report(['--failed'])).stderr, /No failure is on record/);
  });

  test('--failed does not pass when a failed test was renamed', async t => {
    const failing = title => suite(`gunner.test('${title}', () => expect(1).equal(2));`);
    const folder = project(t, { 'a.test.js': failing('a'), 'b.test.js': failing('b') });
    await folder.gunner();
    folder.write('a.test.js', passing('a'));
    folder.write('b.test.js', failing('renamed'));
    assert.match((await folder.report(['--failed'])).errors[0].message, /b\.test\.js/);
    assert.deepEqual(outcomes(await folder.report(['--failed'])), ['renamed: fail']);
  });

  test('a version 1 run cache is read, and a damaged one is ignored with a notice', async t => {
    const cache = 'node_modules/.cache/gunner/last-run.json';
    const stored =
      '{"version":1,"files":[{"file":"a.test.js","duration":31,"failed":["a.test.js>shop>db|loads"],"broken":false}]}';
    const folder = project(t, { ...files, [cache]: stored });
    assert.deepEqual(outcomes(await folder.report(['--failed'])), ['loads: pass']);
    for (const damaged of ['{"version":1,"fi', 'null', '{"version":1,"files":[{}]}']) {
      folder.write(cache, damaged);
      const report = await folder.report(['--failed']);
      assert.deepEqual(outcomes(report), all);
      assert.match(report.stderr, /run cache .* is damaged/);
    }
  });

  test('--allow-only lets only pass in CI, and preloads come first in workers too', async t => {
    const folder = project(t, {
      'one.js': 'globalThis.loaded = "one";',
      'two.mjs': 'globalThis.loaded += " two";',
      'a.test.js': suite(`gunner.only(loaded, () => {});`),
    });
    const report = await folder.report(
      ['--allow-only', '--isolate', '-r', './one', '--import', './two.mjs'],
      { CI: 'true' },
    );
    assert.deepEqual([report.code, outcomes(report)], [0, ['one two: pass']]);
  });

  test('a TypeScript configuration sets all, its hooks run once, and flags win', async t => {
    const folder = project(t, {
      'checks/a.js': suite(
        `gunner.test(process.env.FROM_HOOK, (_, { attempt }) => expect(attempt).equal(2));`,
      ),
      'checks/b.js': passing(),
      'checks/left-out.js': 'throw 1',
      'gunner.config.ts': `import { defineConfig } from 'gunner'; import { json } from '@gunner/reporter-json';
        export default defineConfig({
          files: ['checks/*.js'], filter: (file: string) => file !== 'checks/left-out.js', retries: 1, jobs: 2,
          reporter: [json({ output: 'out.json' })],
          before() { process.env.FROM_HOOK = 'set up'; console.log('before'); },
          after: [() => console.log('after')],
        });`,
    });
    const { code, stdout } = await folder.gunner();
    assert.deepEqual(
      [code, stdout, outcomes(JSON.parse(folder.read('out.json'))).sort()],
      [0, 'before\nafter\n', ['passes: pass', 'set up: pass']],
    );
    assert.equal((await folder.report(['--retries', '0'])).counts.fail, 1);
  });

  test('when the configuration’s before hook fails, no file runs and the after hook does', async t => {
    const config = `export default { before() { throw new Error('no database'); }, after() { console.log('cleaned'); } };`;
    const { code, tests, errors, stderr } = await project(t, {
      ...files,
      'gunner.config.mjs': config,
    }).report();
    assert.deepEqual([code, tests], [1, []]);
    assert.match(errors[0].message, /before hook failed: no database/);
    assert.match(stderr, /2 test files did not run[\s\S]*cleaned/);
  });

  test('reporters come from a path or an ES module package', async t => {
    const factory = `({ output } = {}) => (events, { open }) => { const { write } = open(output); events.on('run:end', ({ counts }) => write('passed ' + counts.pass)); }`;
    const folder = project(t, {
      'a.test.js': passing(),
      'mine.js': `module.exports = ${factory}`,
      'node_modules/theirs/package.json':
        '{ "type": "module", "exports": { "import": "./index.js" } }',
      'node_modules/theirs/index.js': `export default ${factory}`,
    });
    const { stdout } = await folder.gunner([
      '--reporter',
      './mine.js',
      '--reporter',
      'theirs=out/a=b.txt',
    ]);
    assert.deepEqual([stdout, folder.read('out/a=b.txt')], ['passed 1', 'passed 1']);
  });
});
