import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/build/workspace.mjs';
import { succeed } from './commands.mjs';

const COMPILERS = {
  5: join(root, 'test/node_modules/typescript-5/bin/tsc'),
  7: join(root, 'node_modules/typescript/bin/tsc'),
};

/** Type-checks strictly, our declarations too, and without Node's types unless they are asked for. */
export function typeCheck(dir, files, { version = 7, ...options } = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    types: [],
    target: 'es2022',
    module: 'nodenext',
    ...options,
  };
  const config = 'tsconfig.check.json';
  writeFileSync(join(dir, config), JSON.stringify({ compilerOptions, files }));
  succeed(['node', COMPILERS[version], '-p', config], dir);
}
