import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/build/workspace.mjs';
import { registryEnv, succeed } from './project/commands.mjs';
import { emptyFolder, pack } from './project/install.mjs';

const yarn = ['node', join(root, 'test/node_modules/@yarnpkg/cli-dist/bin/yarn.js')];

const suite = `import { Gunner, expect } from 'gunner'; import { rate } from '~/rate';
  new Gunner().test('has the alias', () => expect(rate).equal(2));`;

test('TypeScript and ES modules run from the archives of Yarn PnP, at each level of isolation', () => {
  const dir = emptyFolder();
  const files = {
    'package.json': JSON.stringify({
      type: 'module',
      devDependencies: { gunner: `file:${pack('.')[0]}` },
    }),
    'yarn.lock': '',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }',
    'rate.ts': 'export const rate: number = 2;',
    'a.test.ts': suite,
    'b.test.js': suite,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text);
  const env = {
    ...registryEnv,
    YARN_NPM_REGISTRY_SERVER: succeed(['npm', 'config', 'get', 'registry'], dir).trim(),
    YARN_GLOBAL_FOLDER: emptyFolder(),
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
  };
  succeed([...yarn, 'install'], dir, { env });

  for (const flag of ['--isolate=modules', '--import=tsx']) {
    const report = succeed([...yarn, 'gunner', flag, '--reporter=json'], dir, { env });
    assert.equal(JSON.parse(report).counts.pass, 2, flag);
  }
});
