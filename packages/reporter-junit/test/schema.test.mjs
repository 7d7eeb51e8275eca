import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { play, runs } from '@gunner/core/testing';
import { junit } from '@gunner/reporter-junit';

const schema = fileURLToPath(new URL('../../../../shared/formats/junit-10.xsd', import.meta.url));
const skip =
  (spawnSync('xmllint', ['--version']).error && 'xmllint is not installed') ||
  (!existsSync(schema) && 'there is no ../shared/formats/junit-10.xsd beside the project');

const validate = input =>
  spawnSync('xmllint', ['--noout', '--schema', schema, '-'], { input, encoding: 'utf8' });

for (const [name, run] of Object.entries(runs)) {
  test(`the strict report of the run "${name}" is valid`, { skip }, async () => {
    const { status, stderr } = validate(await play(run, junit({ strict: true })));
    assert.equal(status, 0, stderr);
  });
}

test('the ordinary report is invalid for its file attributes', { skip }, async () => {
  assert.match(
    validate(await play(runs.passes, junit())).stderr,
    /attribute 'file' is not allowed/,
  );
});

test('strict changes nothing but the file of cases', async () => {
  const ordinary = await play(runs.failures, junit());
  const expected = ordinary.replace(/(<testcase .*) file="[^"]*"/g, '$1');
  assert.equal(await play(runs.failures, junit({ strict: true })), expected);
});
