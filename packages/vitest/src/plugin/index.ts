import type { FrontEnd } from '@gunner/front-end';
import type { Settings } from '../project/configure';

/** Every run loads this file, so the rest is a bundle of its own beside it. */
const frontEnd = (): typeof import('../bin/front-end') =>
  module.require('./gunner.vitest.front-end.cjs');

const CONFIG_FILE = /^vitest\.(?:config|workspace|projects)\.(?:[cm]?[jt]s|json)$/;
const RUNS_VITEST = /(?:^|[\s/])vitest(?:\s|$)/;

/** Vitest's API and configuration, as a plug-in of the `gunner` command. */
const plugin: FrontEnd<Settings> = {
  name: 'vitest',
  title: 'Vitest',
  imports: ['vitest', 'gunner/vitest', '@gunner/vitest'],
  globals: ['describe', 'suite', 'test', 'it'],
  isolate: 'modules',
  detect({ entries, testScript, dependsOn }) {
    if (entries.some(name => CONFIG_FILE.test(name))) return 'configures';
    return dependsOn('vitest') || RUNS_VITEST.test(testScript) ? 'depends' : undefined;
  },
  configure: context => frontEnd().configure(context),
  load: file => frontEnd().load(file),
};

export { plugin as default, plugin };
