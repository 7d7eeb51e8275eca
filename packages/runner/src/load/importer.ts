import Module from 'node:module';
import { join } from 'node:path';
import { registerInPlaceOf } from './tsx';

type Importer = (name: string) => Promise<unknown>;

/** Gives `import` as a module in `folder` has it. Node has no function for that, so this makes such a module. */
export function importerIn(folder: string): Importer {
  const importer = new Module('gunner');
  Reflect.get(importer, '_compile').call(
    importer,
    'module.exports = name => import(name)',
    join(folder, 'gunner.cjs'),
  );
  return async name => {
    const register = registerInPlaceOf(name, folder);
    return register ? require(register) : importer.exports(name);
  };
}
