import type { FrontEnd } from '@gunner/front-end';

const tape = (): typeof import('@gunner/tape') => require('@gunner/tape');

const ENTRIES = ['tape', 'tape/', 'tape/index', 'tape/index.js'];

/** tape as a plug-in of the `gunner` command. It has no configuration, so it only stands in for the package. */
const plugin: FrontEnd = {
  name: 'tape',
  imports: [...ENTRIES, 'gunner/tape', '@gunner/tape'],
  standIns: {
    ...Object.fromEntries(ENTRIES.map(entry => [entry, tape])),
    // Suites and plugins extend this class's prototype.
    'tape/lib/test': () => tape().Test,
    'tape/lib/test.js': () => tape().Test,
  },
};

export { plugin as default, plugin };
