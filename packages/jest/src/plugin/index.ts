import type { FrontEnd } from '@gunner/front-end';
import type { ProjectSettings } from '../project/project-settings';

const frontEnd = (): typeof import('..') => require('@gunner/jest');

const CONFIG_FILE = /^jest\.config\.(?:[cm]?[jt]s|json)$/;
const RUNS_JEST = /(?:^|[\s/])jest(?:\.js)?(?:\s|$)|\breact-scripts test\b/;

/** Jest's API and configuration, as a plug-in of the `gunner` command. */
const plugin: FrontEnd<ProjectSettings> = {
  name: 'jest',
  title: 'Jest',
  imports: ['@jest/globals'],
  globals: ['describe', 'test', 'it', 'fdescribe', 'fit', 'xdescribe', 'xit', 'xtest'],
  isolate: 'modules',
  detect({ manifest, entries, testScript, dependsOn }) {
    if (manifest.jest || entries.some(name => CONFIG_FILE.test(name))) return 'configures';
    return dependsOn('jest') || RUNS_JEST.test(testScript) ? 'depends' : undefined;
  },
  configure: context => frontEnd().configure(context),
  load: file => frontEnd().load(file),
};

export { plugin as default, plugin };
