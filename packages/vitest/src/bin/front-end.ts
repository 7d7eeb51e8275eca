import type { FileContext } from '@gunner/front-end';
import type { Settings } from '../project/configure';

// A process that only reads the configuration, or only runs files, loads just that half.

export const configure: typeof import('../project/configure').configure = context =>
  require('../project/configure').configure(context);

export const load = (file: FileContext<Settings>): Promise<void> =>
  require('../project/load-file').loadFile(file);
