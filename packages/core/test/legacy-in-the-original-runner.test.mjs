import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const program = (library, start) => `
  const Gunner = require('${library}');
  const suite = ({ name, value }) => new Gunner({ name }).test(name, expect => expect(value).equal(1));
  const specs = [{ name: 'passes', value: 1 }, { name: 'fails', value: 2 }];
  ${start}.then(results => console.error(JSON.stringify(results.map(r => [r.description, r.result]))));`;

for (const [name, start] of Object.entries({
  Runner: `require('@klenty/gunner/Runner')(specs.map(suite))()`,
  Strategy: `new (require('@klenty/gunner/Strategy'))('s', {}, () => suite).addSpec(specs[0]).addSpec(specs[1]).run()`,
})) {
  test(`the ${name} of @klenty/gunner runs our suites as it runs its own`, () => {
    const [original, ours] = ['@klenty/gunner', '@gunner/core/legacy'].map(library => {
      const cwd = fileURLToPath(new URL('..', import.meta.url));
      const args = ['-e', program(library, start)];
      const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
      return [status, stderr];
    });
    assert.deepEqual(original, [1, '[["passes","pass"],["fails","fail"]]\n']);
    assert.deepEqual(ours, original);
  });
}
