import type { FrontEnd } from '@gunner/front-end';
import type { Settings } from '../config/project';

const nodeTest = (): typeof import('@gunner/node-test') => require('@gunner/node-test');

const frontEnd: FrontEnd<Settings> = {
  name: 'node-test',
  title: 'node:test',
  imports: ['node:test', 'gunner/node-test', '@gunner/node-test'],
  isolate: 'modules',
  expectsProcess: true,
  claims: ({ names }) => names.length === 0 || names.some(name => name !== 'mock'),
  detect: ({ testScript }) =>
    /\b(?:node|tsx)\s(?:[^&|;]*\s)?--test(?:\s|$)|(?:^|[\s/])borp(?:\s|$)/.test(testScript)
      ? 'configures'
      : undefined,
  configure: context => nodeTest().configure(context),
  load: file => nodeTest().load(file),
};

/** node:test as a plug-in of the `gunner` command. */
const plugin: FrontEnd = frontEnd;

export { plugin as default, plugin };
