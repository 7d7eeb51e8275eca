import type { FrontEnd } from '@gunner/front-end';
import type { Settings } from '../config/settings';

const mocha = (): typeof import('@gunner/mocha') => require('@gunner/mocha');

const frontEnd: FrontEnd<Settings> = {
  name: 'mocha',
  title: 'Mocha',
  imports: ['mocha', 'gunner/mocha', '@gunner/mocha'],
  globals: ['describe', 'context', 'it', 'specify', 'xdescribe', 'xit', 'suite', 'test'],
  detect({ entries, manifest, testScript, dependsOn }) {
    const hasConfig = manifest.mocha || entries.some(name => name.startsWith('.mocharc.'));
    if (hasConfig || /(?:^|[\s/])(?<!--\w+ )_?mocha(?:\.js)?(?:\s|$)/.test(testScript))
      return 'configures';
    return dependsOn('mocha') || dependsOn('@types/mocha') ? 'depends' : undefined;
  },
  configure: context => mocha().configure(context),
  load: file => mocha().load(file),
};

/** Mocha as a plug-in of the `gunner` command. */
const plugin: FrontEnd = frontEnd;

export { plugin as default, plugin };
