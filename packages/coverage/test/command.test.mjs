import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from '../../runner/test/project.mjs';

const SIGN = `export enum Sign { Minus, Plus }
interface Shape { area(): number }
export abstract class Base implements Shape {
  constructor(private readonly side: number) {}
  abstract name(): string;
  area(): number;
  area(): number {
    return this.side;
  }
}
export function sign(value?: { n: number }): Sign {
  if (value?.n === 0) {
    throw new Error('zero');
  }
  /* v8 ignore next */
  if (!value) return Sign.Plus;
  return value.n < 0 ? Sign.Minus : Sign.Plus;
}
`;

const calling = n => `import { Gunner } from 'gunner';
import { sign } from '../src/sign';
new Gunner().test('calls', () => { sign({ n: ${n} }); require('../src/plain.cjs').twice(1); });`;

const FILES = {
  'src/sign.ts': SIGN,
  'src/plain.cjs':
    '\uFEFF// é😀\r\nexports.twice = n => n * 2;\r\nexports.never = () => {\r\n  return 0;\r\n};\r\n',
  'src/unloaded.js': 'exports.one = 1;\n',
  'src/generated/big.js': 'exports.two = 2;\n',
  'test/minus.test.ts': calling(-1),
  'test/plus.test.ts': calling(1),
};

const config = more =>
  `module.exports = { coverage: ${JSON.stringify({ include: 'src', exclude: 'src/generated', ...more })} };`;

/** For each file in an lcov report: its lines as `line,count`, and the counts of its branches. */
function readLcov(text) {
  const records = text.split('end_of_record').filter(record => record.includes('SF:'));
  const all = (record, pattern) => [...record.matchAll(pattern)].map(match => match[1]).join(' ');
  return Object.fromEntries(
    records.map(record => [
      /SF:(.*)/.exec(record)[1],
      { lines: all(record, /^DA:(.*)/gm), branches: all(record, /^BRDA:.*,(\d+)$/gm) },
    ]),
  );
}

function assertWhole(lcov) {
  const files = readLcov(lcov);
  assert.deepEqual(Object.keys(files).sort(), ['src/plain.cjs', 'src/sign.ts', 'src/unloaded.js']);
  assert.deepEqual(files['src/sign.ts'], { lines: '8,0 12,2 13,0 17,2', branches: '0 2 1 1' });
  assert.match(files['src/plain.cjs'].lines, /^2,2 3,[12] 4,0$/);
  assert.equal(files['src/unloaded.js'].lines, '1,0');
}

describe('--coverage', { concurrency: 2 }, () => {
  for (const flags of [[], ['--isolate=modules'], ['--isolate', '--jobs', '2']]) {
    test(`counts what the source has, and adds it up ${flags.join(' ')}`, async t => {
      const { gunner, read } = project(t, { ...FILES, 'gunner.config.js': config() });
      const { code, stdout, output } = await gunner(['--coverage', ...flags]);
      assert.equal(code, 0, output);
      assert.match(stdout, /sign\.ts +\| +50 \| +75 \|/);
      assertWhole(read('coverage/lcov.info'));
      assert.match(read('coverage/index.html'), /sign\.ts/);
    });
  }

  test('is off without the flag, and without include has the files that tests load', async t => {
    const { gunner, read, exists } = project(t, FILES);
    await gunner();
    assert.equal(exists('coverage'), false);
    await gunner(['--coverage']);
    assert.deepEqual(Object.keys(readLcov(read('coverage/lcov.info'))), [
      'src/plain.cjs',
      'src/sign.ts',
    ]);
  });

  test('a missed threshold fails the run and its reports', async t => {
    const thresholds = [
      { branches: 75 },
      { lines: 60, perFile: true, files: 'src/*.ts' },
      { functions: -1 },
    ];
    const { report } = project(t, {
      ...FILES,
      'gunner.config.js': config({ thresholds, enabled: true }),
    });
    const { code, ok, errors } = await report();
    assert.deepEqual(
      errors.map(error => error.message),
      [
        'The coverage of lines in src/sign.ts is 50%, below the threshold of 60%.',
        '3 functions are not covered, and the threshold allows 1.',
      ],
    );
    assert.deepEqual([code, ok], [1, false]);
    assert.equal((await report(['--no-coverage'])).code, 0);
  });

  test('shards add up in the merge, which alone checks the thresholds', async t => {
    const files = { ...FILES, 'gunner.config.js': config({ thresholds: { lines: 99 } }) };
    const { gunner, read } = project(t, files);
    const shard = n =>
      gunner(['--coverage', '--shard', `${n}/2`, '--reporter', `ndjson=logs/${n}.ndjson`]);
    assert.equal((await shard(1)).code, 0);
    const early = await gunner(['merge', 'logs', '--coverage']);
    assert.match(early.stderr, /no coverage of shard 2\/2/);
    await shard(2);
    const { code, stdout } = await gunner(['merge', 'logs', '--coverage']);
    assert.match(stdout, /below the threshold of 99%/);
    assert.deepEqual([early.code, code], [2, 1]);
    assertWhole(read('coverage/lcov.info'));
  });

  test("Jest's settings are read", async t => {
    const jest = {
      collectCoverage: true,
      collectCoverageFrom: ['src/*.ts'],
      coverageThreshold: { global: { lines: 60 } },
    };
    const { gunner } = project(t, {
      'package.json': JSON.stringify({ jest }),
      'src/sign.ts': SIGN,
      'a.test.ts': `import { sign } from './src/sign'; test('a', () => { sign({ n: 1 }); });`,
    });
    const { code, output } = await gunner();
    assert.match(output, /coverage of lines is 50%, below the threshold of 60%/);
    assert.equal(code, 1);
  });

  test('wrong settings stop the run before any test', async t => {
    const { gunner, write } = project(t, {
      ...FILES,
      'gunner.config.js': config({ reporters: 'htlm' }),
    });
    const report = await gunner(['--coverage']);
    write('gunner.config.js', config({ thresholds: { line: 90 } }));
    const key = await gunner(['--coverage']);
    assert.match(report.stderr, /no coverage report "htlm"/);
    assert.match(key.stderr, /"coverage" in gunner.config.js must be/);
    assert.deepEqual([report.code, key.code], [2, 2]);
  });
});
