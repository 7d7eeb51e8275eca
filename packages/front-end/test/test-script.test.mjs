import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../../runner/test/project.mjs';
import { testCommands } from '../dist/gunner.front-end.mjs';

const commandsOf = (scripts, root = '/nowhere') => testCommands({ root, manifest: { scripts } });
const wordsOf = (...args) => commandsOf(...args).map(({ words }) => words.join('|'));

test('a script is split into commands and words', () => {
  assert.deepEqual(
    wordsOf({ test: `lint && run 'a b' "c \\"d\\"" e\\ f --x='y z' 2>&1 >out | tee; last` }),
    ['lint', 'run|a b|c "d"|e f|--x=y z', 'tee', 'last'],
  );
  assert.deepEqual(wordsOf(undefined), []);
});

test('scripts that it runs stand in their place, with the arguments and variables that they get', () => {
  const scripts = {
    test: 'A=1 npm run -s unit -- --bail && run-p check:* && yarn test',
    unit: 'cross-env B=2 runner',
    'check:a': 'a',
    'check:b': 'b',
  };
  assert.deepEqual(wordsOf(scripts), ['runner|--bail', 'a', 'b', 'yarn|test']);
  assert.deepEqual(commandsOf(scripts)[0].variables, ['A=1', 'B=2']);
});

test('a glob without quotes is expanded as sh would', t => {
  const { cwd } = project(t, { 'test/a.js': '', 'test/in/b.js': '', 'test/in/deep/c.js': '' });
  assert.deepEqual(wordsOf({ test: `run test/**/*.js 'test/**/*.js' none/*.js` }, cwd), [
    'run|test/in/b.js|test/**/*.js|none/*.js',
  ]);
});

test('what only a shell can tell is marked', () => {
  const isLiteral = text => commandsOf({ test: text, unit: 'run' }).at(-1).literal;
  for (const text of [
    'run $FILES',
    'run `ls`',
    'run "$(ls)"',
    'a || npm run unit',
    'cd lib && run',
  ])
    assert.equal(isLiteral(text), false, text);
  for (const text of [`run -g '^a$'`, 'A=$B run', 'run || true', `run 'a || b'`])
    assert.equal(isLiteral(text), true, text);
});
