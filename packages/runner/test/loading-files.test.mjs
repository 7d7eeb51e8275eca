import assert from 'node:assert/strict';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { cli, outcomes, packages, passing, project, suite } from './project.mjs';

const place = ({ location }) => `${location.file}:${location.line}`;

describe('loading files', { concurrency: 3 }, () => {
  test('each Gunner runs once, however the file starts it', async t => {
    const report = await project(t, {
      'a.test.js': suite(
        `gunner.test('never started', () => {}); new Gunner().test('second', () => {});`,
      ),
      'b.test.js': suite(
        `gunner.test('started twice', () => {}).run({ exit: true, reporter: () => console.log('mine') }); gunner.run();`,
      ),
      'c.test.mjs': `import { Gunner } from 'gunner';
        const results = await new Gunner().test('awaited', () => {}).run();
        new Gunner().test('then saw ' + results[0].status, () => {});`,
      'd.test.js': suite(`sleep(20).then(() => gunner.test('defined late', () => {}).run());`),
      'e.test.js': suite(`gunner.test('embeds', async () => {
          const inner = await new Gunner().test('inner', () => expect(1).equal(2)).run({ standalone: false });
          await expect(inner.ok).isFalse();
        });
        new Gunner().test('left alone', () => expect(1).equal(2)).run({ standalone: false });`),
    }).report();
    const titles = [
      'awaited',
      'defined late',
      'embeds',
      'never started',
      'second',
      'started twice',
      'then saw pass',
    ];
    assert.deepEqual(
      [report.code, outcomes(report).sort()],
      [0, titles.map(title => `${title}: pass`)],
    );
    assert.equal(report.tests.find(({ title }) => title === 'defined late').file, 'd.test.js');
    assert.doesNotMatch(report.output, /mine/);
  });

  test('a Gunner that several files share runs each file’s tests, with its hooks and listeners', async t => {
    const uses = name =>
      `require('./shared').test('${name}', state => require('gunner').expect(state['@start'].n).equal(1));`;
    const report = await project(t, {
      'shared.js': suite(
        `module.exports = gunner.before(Gunner.Start, () => 1, 'n').on('*', type => /run:|test:pass/.test(type) && console.error(type));`,
      ),
      'a.test.js': uses('a'),
      'b.test.js': uses('b'),
    }).report();
    assert.deepEqual(
      [report.code, report.tests.map(({ id }) => id)],
      [0, ['a.test.js>|a', 'b.test.js>|b']],
    );
    assert.match(report.stderr, /run:start\ntest:pass\ntest:pass\nrun:end\n$/);
  });

  test('a legacy suite that is never started has its after hooks on the constants', async t => {
    const report = await project(t, {
      'a.test.js': `const Gunner = require('@gunner/core/legacy');
        new Gunner().test('a', () => {}).after(Gunner.End, () => { throw new Error('boom'); });`,
    }).report();
    assert.equal(report.code, 1);
    assert.match(report.errors[0].message, /boom/);
  });

  test('a file’s own filter cannot lose tests unseen', async t => {
    const tagged = `gunner.test('x', () => {}, { tags: ['x'] }).test('y', () => {}, { tags: ['y'] });`;
    const folder = project(t, {
      'a.test.js': suite(`${tagged} gunner.run({ grep: 'typo' });`),
      'b.test.js': suite(
        `${tagged} gunner.run({ tags: 'x' }).then(() => gunner.run({ tags: 'y' }));`,
      ),
      'c.test.js': suite(`${tagged} gunner.run({ tags: 'x' }); gunner.run();`),
      'd.test.js': suite(`${tagged} gunner.run({ tags: 'x' }); gunner.run({ tags: 'x' });`),
      'e.test.js': suite(`${tagged} gunner.run(); gunner.run({ tags: 'x' });`),
    });
    const blamed = async args => (await folder.report(args)).errors.map(({ file }) => file).sort();
    assert.deepEqual(await blamed([]), ['a.test.js', 'b.test.js', 'c.test.js']);
    assert.deepEqual(await blamed(['--grep', 'y']), []);
  });

  test('another copy of core joins the run, and its expectations are tracked', async t => {
    const folder = project(t, {
      'a.test.js': `const { Gunner, expect } = require('copy');
        new Gunner().test('floats', () => { expect(1).equal(2); }).test('passes', () => expect(1).equal(1)).run();`,
    });
    for (const name of ['dist', 'package.json'])
      cpSync(join(packages, 'core', name), folder.path(`node_modules/copy/${name}`), {
        recursive: true,
      });
    symlinkSync(
      join(packages, 'core/node_modules'),
      folder.path('node_modules/copy/node_modules'),
      'junction',
    );
    assert.deepEqual(outcomes(await folder.report()), ['floats: fail', 'passes: pass']);
  });

  test('tape and Japa files run unchanged, required or imported', async t => {
    const report = await project(t, {
      'test/a.js': `require('tape/lib/test').prototype.one = function (n) { this.equal(n, 1); };
        require('tape')('tape cjs', t => { t.one(1); t.end(); });`,
      'test/b.mjs': `import test from 'tape'; test('tape esm', async t => t.equal(1, 2));`,
      'test/c.js': `require('japa')('japa cjs', assert => assert.equal(1, 1));`,
      'test/d.mjs': `import test from 'japa'; test('japa esm', assert => assert.equal(1, 2));`,
      'test/e.ts': `import test from 'tape'; test('tape ts', (t: any) => t.end());`,
      'test/f.js': passing('gunner'),
    }).report();
    const expected = [
      'tape cjs: pass',
      'tape esm: fail',
      'japa cjs: pass',
      'japa esm: fail',
      'tape ts: pass',
      'gunner: pass',
    ];
    assert.deepEqual([outcomes(report), report.errors], [expected, []]);
    assert.deepEqual(report.tests.map(({ file }) => file[5]).join(''), 'abcdef');
  });

  for (const type of ['module', 'commonjs']) {
    test(`TypeScript needs no set-up in a ${type} package, and failures point at its lines`, async t => {
      const lines = [
        "\uFEFFimport { Gunner, expect } from 'gunner';",
        "import { Size } from './src/size.js';",
        "import { one } from './src/one';",
        "import { two } from '~/two';",
        'interface Unused { a: number }',
        "const gunner = new Gunner().test('resolves', () => expect(one + two).equal(Size.Three));",
        "gunner.test('fails', (): unknown => expect(one).equal(2));",
      ];
      const folder = project(t, {
        'package.json': JSON.stringify({ type }),
        'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '~/*': ['./src/*'] } } }),
        'src/size.ts': 'export enum Size { Three = 3 }',
        'src/one.ts': 'export const one: number = 1;',
        'src/two.ts': 'export const two: number = 2;',
        'a.test.ts': lines.join('\r\n'),
        'b.test.ts': `import { Gunner } from 'gunner'; import { one } from './src/one';\nconst n: number = await one;\nawait new Gunner().test('awaits ' + n, () => {}).run();`,
        'c.test.cts': `const { Gunner } = require('gunner'); new Gunner().test('cts' as string, () => {});`,
        'd.test.mts': `import { Gunner } from 'gunner'; new Gunner().test('mts' as string, () => {});`,
        'e.test.tsx': `import { Gunner } from 'gunner'; const React = { createElement: (tag: string) => tag }; new Gunner().test(<tsx />, () => {});`,
      });
      const report = await folder.report();
      assert.deepEqual(report.errors, []);
      assert.deepEqual(outcomes(report), [
        'resolves: pass',
        'fails: fail',
        'awaits 1: pass',
        'cts: pass',
        'mts: pass',
        'tsx: pass',
      ]);
      assert.equal(place(report.tests[1].errors[0]), 'a.test.ts:7');
      const { stdout } = await folder.gunner(['a.test.ts:7']);
      assert.match(stdout, /7 .*gunner\.test\('fails'/);
      assert.doesNotMatch(stdout, /✓|\r/);
    });
  }

  test('an ES module named .js stays one after a TypeScript file', async t => {
    const module = `import { Gunner } from 'gunner'; import.meta.resolve('gunner'); await new Gunner().test('js', () => {}).run();`;
    for (const first of ['', "import 'tape';"]) {
      const report = await project(t, {
        'a.test.mjs': first,
        'b.test.ts': passing('ts'),
        'c.test.js': module,
      }).report();
      assert.deepEqual([report.errors, outcomes(report)], [[], ['ts: pass', 'js: pass']]);
    }
  });

  test('files do not see the command’s arguments', async t => {
    const folder = project(t, {
      'a.test.js': suite(`gunner.test('got ' + process.argv.slice(2), () => {});`),
    });
    assert.deepEqual(outcomes(await folder.report(['a.test.js'])), ['got : pass']);
  });

  for (const [name, files, cause] of [
    [
      'a suite that a hook makes and never runs',
      {
        'a.test.js': suite(
          `gunner.test('a', () => {}).before(Gunner.Start, () => new Gunner('inner').test('b', () => {}));`,
        ),
      },
      /"inner".*never ran/,
    ],
    [
      'an exit code that is set late',
      {
        'a.test.js': suite(
          `gunner.test('a', () => { setTimeout(() => { process.exitCode = 1; }, 50); });`,
        ),
      },
      /process\.exitCode.* 1/,
    ],
    [
      'an exit code that the configuration sets',
      {
        'a.test.js': passing(),
        'gunner.config.js': 'exports.after = () => { process.exitCode = 3; };',
      },
      /process\.exitCode.* 3/,
    ],
  ]) {
    test(`${name} is in the reports`, async t => {
      for (const args of [[], ['--isolate']]) {
        const { code, ok, errors } = await project(t, files).report(args);
        assert.deepEqual([code, ok, errors.length], [1, false, 1]);
        assert.match(errors[0].message, cause);
      }
    });
  }

  test('tape’s onFinish waits for tests that come within the same turn', async t => {
    const report = await project(t, {
      'a.test.js': `const test = require('tape'), server = require('net').createServer();
        server.listen(0, '127.0.0.1', () => test('api', t => { t.fail(); t.end(); }));
        test.onFinish(() => server.close());`,
      'b.test.js': passing(),
    }).report();
    assert.deepEqual(outcomes(report), ['api: fail', 'passes: pass']);
  });

  test('nyc’s hook for .ts is not taken for a compiler', async t => {
    const folder = project(t, {
      'nyc.cjs': "require.extensions['.ts'] = require.extensions['.js'];",
      'a.test.ts': `const n: number = 1; ${passing()}`,
    });
    const env = { NODE_OPTIONS: '--require ./nyc.cjs', NYC_CONFIG: '{"require":[]}' };
    assert.deepEqual(outcomes(await folder.report([], env)), ['passes: pass']);
  });

  test('JavaScript that imports JavaScript must name its extension, as in Node', async t => {
    const report = await project(t, {
      'types.ts': '',
      'a.test.mjs': "/** @type {import('./types').X} */\n// import './types';\nimport './b';",
      'b.js': '',
    }).report();
    assert.match(report.errors[0].message, /Cannot find module/);
  });

  test('the compiler and the resolver are loaded only when a JavaScript test reaches TypeScript', async t => {
    const probe = `gunner.test('loaded: ' + Object.keys(require.cache).some(file => file.includes('oxc-')), () => {});`;
    const folder = project(t, {
      'one.ts': 'export const one: number = 1;',
      'a.test.js': suite(probe),
      'b.test.js': suite(`require('./one'); ${probe}`),
      'c.test.mjs': `import { Gunner } from 'gunner'; import { one } from './one.js'; new Gunner().test('imported ' + one, () => {});`,
    });
    assert.deepEqual(outcomes(await folder.report(['--isolate'])), [
      'loaded: false: pass',
      'loaded: true: pass',
      'imported 1: pass',
    ]);
  });

  test('TypeScript, tape and Japa are found behind other ES modules', async t => {
    const folder = project(t, {
      'lib/one.ts': 'export const one: number = 1;',
      'lib/inner.mjs': `import './outer.mjs'; export * from './one.ts';`,
      'lib/outer.mjs': `export * from './inner.mjs';`,
      'lib/tape.mjs': `export { default } from 'tape';`,
      'lib/japa.mts': `export { default } from 'japa';`,
      'a.test.mjs': `import { Gunner } from 'gunner'; import { one } from './lib/outer.mjs'; new Gunner().test('got ' + one, () => {});`,
      'b.test.mjs': `import test from './lib/tape.mjs'; test('tape', t => t.end());`,
      'c.test.mts': `import test from './lib/japa.mjs'; test('japa', () => {});`,
    });
    const report = await folder.report(['--isolate']);
    assert.deepEqual(report.errors, []);
    assert.deepEqual(outcomes(report), ['got 1: pass', 'tape: pass', 'japa: pass']);
  });

  test('a file that fails to load is reported at its place, and the others run', async t => {
    const report = await project(t, {
      'a.test.js': '\nconst = 1;',
      'b.test.mjs': "import './broken.mjs';",
      'broken.mjs': '\n\nconst = 1;',
      'c.test.mjs': "\nimport './absent.mjs';",
      'd.test.js': suite(`gunner.test('half defined', () => {});\nthrow new Error('boom');`),
      'e.test.mjs': 'await new Promise(() => {});',
      'f.test.ts': '\n\n\nconst a: = 1;',
      'g.test.js': passing(),
    }).report();
    assert.deepEqual([report.code, outcomes(report)], [1, ['half defined: skip', 'passes: pass']]);
    const [stalled] = report.errors.splice(4, 1);
    assert.match(stalled.message, /e\.test\.mjs.*never finished/);
    assert.deepEqual(report.errors.map(place), [
      'a.test.js:2',
      'broken.mjs:3',
      'c.test.mjs:2',
      'd.test.js:3',
      'f.test.ts:4',
    ]);
  });

  test('process.exit names the files that it kept from running', async t => {
    const report = await project(t, {
      'a.test.js': 'process.exit(0);',
      'b.test.js': passing(),
    }).report();
    assert.equal(report.code, 1);
    assert.match(
      JSON.stringify(report.errors),
      /a\.test\.js.*process\.exit.*did not run: b\.test\.js/,
    );
  });

  test('a file that defines its tests after a long set-up is waited for', async t => {
    const folder = project(t, {
      'a.test.js': `setTimeout(() => require('tape')('late', t => { t.fail(); t.end(); }), 1500);`,
      'b.test.js': passing(),
    });
    for (const args of [[], ['--isolate']]) {
      assert.deepEqual(outcomes(await folder.report(args)).sort(), ['late: fail', 'passes: pass']);
    }
    folder.write('a.test.js', 'setInterval(() => {}, 1e4);');
    const { errors } = await folder.report(['--timeout', '1000']);
    assert.match(errors[0].message, /a\.test\.js defined no tests/);
  });

  test('a file that sets the exit code is named', async t => {
    const { ok, errors } = await project(t, {
      'a.test.js': `process.exitCode = 1; ${passing()}`,
    }).report();
    assert.deepEqual([ok, errors[0].file], [false, 'a.test.js']);
  });

  test('a test may delete the folder that it changed to', async t => {
    const leaves = suite(
      `gunner.test('a', () => { require('fs').mkdirSync('gone'); process.chdir('gone'); require('fs').rmdirSync('../gone'); });`,
    );
    const report = await project(t, { 'a.test.js': leaves, 'b.test.js': passing() }).report();
    assert.deepEqual([report.code, report.counts.pass], [0, 2]);
  });

  test('a project’s own loader gets TypeScript as it was written, after a TypeScript configuration too', async t => {
    const report = await project(t, {
      'gunner.config.ts': 'export default { retries: 0 as number };',
      'loader.js': `const before = require.extensions['.ts'] ?? require.extensions['.js'];
        require.extensions['.ts'] = (module, file) => {
          const compile = module._compile.bind(module);
          module._compile = code => compile(code.replace('/* loader */', '"mine" +'), file);
          before(module, file);
        };`,
      'a.test.ts': suite(`gunner.test(/* loader */ '!', () => {});`),
    }).report(['-r', './loader.js']);
    assert.deepEqual(outcomes(report), ['mine!: pass']);
  });

  test('a late error is in the report, and an open handle is named and left', async t => {
    const report = await project(t, {
      'a.test.js': suite(
        `gunner.test('a', () => { setTimeout(() => { throw new Error('late'); }, 100); setInterval(() => {}, 1e4); });`,
      ),
    }).report();
    assert.deepEqual(
      [report.code, report.errors.map(({ message }) => message)],
      [1, ['After the test "a" had ended: late']],
    );
    assert.match(report.stderr, /held open by a timer/);
  });

  test('--import tsx and --require tsx/cjs work without tsx, and its variable still names a tsconfig', async t => {
    const folder = project(t, {
      'other.json': JSON.stringify({ compilerOptions: { paths: { '~/*': ['./src/*'] } } }),
      'src/one.ts': 'export const one: number = 1;',
      'a.test.js': suite(`gunner.test('got ' + require('~/one').one, () => {});`),
    });
    const report = await folder.report(['--import', 'tsx', '--require', 'tsx/cjs'], {
      TSX_TSCONFIG_PATH: 'other.json',
    });
    assert.deepEqual([report.errors, outcomes(report)], [[], ['got 1: pass']]);
  });

  test('a test file or configuration in UTF-16 is told to be saved as UTF-8', async t => {
    const wide = text => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const folder = project(t, { 'a.test.js': wide(passing()) });
    assert.match(
      (await folder.report()).errors[0].message,
      /a\.test\.js is saved as UTF-16.*UTF-8/,
    );
    folder.write('gunner.config.js', wide('module.exports = {};'));
    assert.match((await folder.gunner([])).stderr, /gunner\.config\.js is saved as UTF-16.*UTF-8/);
  });

  test('a package’s manifest is still the installed one where we stand in for the package', async t => {
    const report = await project(t, {
      'node_modules/japa/package.json': '{ "version": "4.0.0" }',
      'a.test.js': `require('japa')(require('japa/package.json').version, () => {});`,
    }).report();
    assert.deepEqual(outcomes(report), ['4.0.0: pass']);
  });

  for (const args of [[], ['--isolate'], ['--isolate=modules']]) {
    test(`c8 sees the lines of TypeScript that ran, with gunner ${args}`, async t => {
      const folder = project(t, {
        'sign.ts':
          'export function sign(n: number): string {\n  if (n < 0) {\n    return "-";\n  }\n  return "+";\n}\n',
        'a.test.ts': `import { Gunner } from 'gunner'; import { sign } from './sign'; new Gunner().test('a', () => sign(1));`,
      });
      const c8 = join(packages, 'runner/node_modules/c8/bin/c8.js');
      const { code } = await folder.node([
        c8,
        '-r',
        'lcovonly',
        '--include',
        'sign.ts',
        process.execPath,
        cli,
        ...args,
      ]);
      const missed = [...folder.read('coverage/lcov.info').matchAll(/^DA:(\d+),0$/gm)].map(
        match => match[1],
      );
      assert.deepEqual([code, missed], [0, ['3', '4']]);
    });
  }
});
