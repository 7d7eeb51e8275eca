import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { loadSource } from '../../../test/project/source.mjs';
import { project } from './project.mjs';

const { pickTestFiles } = loadSource('runner/src/files/discover.ts');
const { search } = loadSource('runner/src/files/search.ts');
const discover = (config, cwd) => pickTestFiles(search(config.files ?? [], cwd), config, cwd);

for (const name of Object.keys(process.env)) if (name.startsWith('GIT_')) delete process.env[name];
process.env.GIT_CONFIG_NOSYSTEM = '1';

/** A repository whose user has `.home/ignore` as the global file of excludes. */
function repository(t, files, tracked = []) {
  const folder = project(t, files);
  folder.write(
    '.home/config',
    `[core]\nexcludesFile = ${JSON.stringify(folder.path('.home/ignore'))}`,
  );
  process.env.GIT_CONFIG_GLOBAL = folder.path('.home/config');
  const git = (...args) => execFileSync('git', args, { cwd: folder.cwd, encoding: 'utf8' });
  git('init', '--quiet', '--template=');
  if (tracked.length > 0) git('--literal-pathspecs', 'add', '--force', ...tracked);
  return { ...folder, git };
}

const empty = names => Object.fromEntries(names.map(name => [name, '']));
const found = (cwd, ...files) => discover({ files }, cwd).files.map(({ file }) => file);

function randomProject(seed) {
  let state = seed;
  const below = limit => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = list => list[below(list.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);
  const folders = ['build', 'Build', 'test', 'a b', '[x]', 'é'];
  const names = ['a.test.js', 'b.test.js', '#c.test.js', '!d.test.js'];
  const parts = [...folders, ...names, '*', '**', '*.js', '?.test.js', '[a-b]*', '\\[x]', '\\#*'];
  const place = () => some(3, () => `${pick(folders)}/`).join('');
  const pattern = () => [pick(parts), ...some(1, () => pick(parts))].join('/');
  const rule = () =>
    pick(['', '', '!']) + pick(['', '', '/']) + pattern() + pick(['', '', '/', ' ']);
  const rules = () => some(3, rule).join(pick(['\n', '\r\n']));
  const tests = [...new Set(Array.from({ length: 30 }, () => place() + pick(names)))].sort();
  const ruleFiles = ['.gitignore', '.git/info/exclude', '.home/ignore'];
  ruleFiles.push(...some(3, () => `${place()}.gitignore`));
  return {
    tests,
    tracked: some(4, () => pick(tests)),
    rules: Object.fromEntries(ruleFiles.map(name => [name, rules()])),
    ignoreCase: below(4) === 0,
  };
}

test('in random repositories, the files found are those that git does not ignore', t => {
  let [leftOut, keptAsTracked] = [0, 0];
  for (let seed = 1; seed <= Number(process.env.SEEDS ?? 60); seed++) {
    const { tests, tracked, rules, ignoreCase } = randomProject(seed * 7919);
    const folder = repository(t, { ...empty(tests), ...rules }, tracked);
    if (ignoreCase) folder.git('config', 'core.ignoreCase', 'true');
    const list = (...flags) =>
      folder.git('ls-files', '-z', '--exclude-standard', ...flags).split('\0');
    const kept = list('--cached', '--others');
    const { files, ignored } = discover({}, folder.cwd);
    assert.deepEqual(
      { files: files.map(({ file }) => file), ignored },
      {
        files: tests.filter(name => kept.includes(name)),
        ignored: tests.filter(name => !kept.includes(name)),
      },
      `seed ${seed}: ${JSON.stringify({ rules, tracked, ignoreCase })}`,
    );
    leftOut += ignored.length;
    keptAsTracked += list('--cached', '--ignored').length - 1;
  }
  assert.ok(leftOut > 100 && keptAsTracked > 10, `${leftOut} and ${keptAsTracked} cases`);
});

test('a folder that is named is searched, whichever rule ignores it, with or without git', t => {
  const tests = ['dist/a.test.js', 'dist/unit/b.test.js'];
  for (const rules of [
    ...['dist', '/dist/', 'dist/*', 'dist/**', '*'].map(rule => ({ '.gitignore': rule })),
    { 'dist/.gitignore': '*\n!.gitignore' },
  ]) {
    const files = { ...empty([...tests, 'dist/keep']), ...rules };
    for (const { cwd } of [
      project(t, files),
      repository(t, files),
      repository(t, files, ['dist/keep']),
    ]) {
      assert.deepEqual(
        [found(cwd), found(cwd, 'dist'), found(cwd, 'dist/unit'), found(cwd, 'dist/**/*.js')],
        [[], tests, [tests[1]], tests],
        JSON.stringify(rules),
      );
    }
  }
});

test('in a named folder that git does not ignore, its rules hold', t => {
  const files = {
    ...empty(['test/a.ts', 'test/a.js', 'test/build/b.ts']),
    '.gitignore': '*.js\nbuild',
  };
  const { cwd } = repository(t, files, ['test/build/b.ts']);
  assert.deepEqual(found(cwd, 'test'), ['test/a.ts', 'test/build/b.ts']);
  assert.deepEqual(found(`${cwd}/test`, '*.*'), ['a.ts']);
});

test('a project in a folder that an outer repository ignores goes by its own rules', t => {
  const files = empty(['app/a.test.js', 'app/dist/a.test.js']);
  const { path } = repository(t, { ...files, '.gitignore': '*', 'app/.gitignore': 'dist' });
  assert.deepEqual(found(path('app')), ['a.test.js']);
});

test('a repository inside another has its own rules and index, also in a git hook', t => {
  const files = empty(['inner/a.test.js', 'inner/b.test.js', 'inner/c.test.js']);
  const rules = { '.gitignore': 'a.*', 'inner/.gitignore': 'b.*\nc.*' };
  const { cwd, git } = repository(t, { ...files, ...rules });
  git('-C', 'inner', 'init', '--quiet');
  git('-C', 'inner', 'add', '--force', 'c.test.js');
  t.after(() => delete process.env.GIT_INDEX_FILE);
  process.env.GIT_INDEX_FILE = `${cwd}/.git/index`;
  assert.deepEqual(found(cwd), ['inner/a.test.js', 'inner/c.test.js']);
});

test('a submodule that was copied without its .git is searched', t => {
  const { cwd, git, path } = repository(t, empty(['sub/test/a.js']));
  git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},sub`);
  assert.deepEqual(
    [found(cwd), found(cwd, 'sub'), found(cwd, 'sub/test'), found(path('sub'))],
    [['sub/test/a.js'], ['sub/test/a.js'], ['sub/test/a.js'], ['test/a.js']],
  );
});

test('where git is not installed, the files of rules are read', t => {
  const files = empty(['a.test.js', 'b.test.js', 'c.test.js']);
  const { cwd } = repository(t, { ...files, '.gitignore': 'a.*', '.git/info/exclude': 'b.*' });
  const { PATH } = process.env;
  t.after(() => Object.assign(process.env, { PATH }));
  process.env.PATH = cwd;
  assert.deepEqual(found(cwd), ['c.test.js']);
});

test('the note counts the test files that only git leaves out', t => {
  const files = empty(['out/a.test.js', 'out/b.test.js', 'out/c.test.js', 'out/code.js']);
  const { cwd } = repository(t, { ...files, '.gitignore': 'out' });
  const notes = config => discover(config, cwd).notes;
  assert.deepEqual(notes({}), ['Left out 3 test files that git ignores, such as out/a.test.js.']);
  assert.deepEqual(notes({ files: ['.', 'out/a.test.js'], ignore: '**/b.*' }), [
    'Left out 1 test file that git ignores: out/c.test.js.',
  ]);
  assert.deepEqual(notes({ files: ['.', 'out'] }), []);
});

test('one search gives all scripts and manifests, and a name is looked for in the usual places', t => {
  const files = empty(['a/package.json', 'a/sum.js', 'b/sum.js', 'out/package.json', 'out/x.js']);
  const { cwd, path } = repository(t, { ...files, '.gitignore': 'out' });
  const { scripts, manifests, ignored } = search([], cwd);
  assert.deepEqual(
    [scripts, manifests, ignored].map(paths => paths.toSorted()),
    [['a/sum.js', 'b/sum.js'], ['a/package.json', 'package.json'], ['out/x.js']].map(names =>
      names.map(path),
    ),
  );
  assert.deepEqual(search(['SUM'], cwd, ['b/*.js']).findings[0].candidates[0].scripts, [
    path('b/sum.js'),
  ]);
});
