import Module from 'node:module';
import { join } from 'node:path';

type Importer = <Exports = unknown>(name: string) => Promise<Exports>;

/** Gives `import` as a module in `folder` has it. Node has no function for that, so this makes such a module. */
export function importerIn(folder: string): Importer {
  const importer = new Module('gunner');
  Reflect.get(importer, '_compile').call(
    importer,
    'module.exports = name => import(name)',
    join(folder, 'gunner.cjs'),
  );
  return importer.exports;
}

let own: Importer | undefined;

/** Stands for `import()`, which code from V8's code cache cannot call. */
export const importModule: Importer = name => (own ??= importerIn(__dirname))(name);
