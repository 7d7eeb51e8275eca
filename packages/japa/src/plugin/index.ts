import type { FrontEnd } from '@gunner/front-end';

const japa = (): typeof import('@gunner/japa') => require('@gunner/japa');

/** Japa 4 as a plug-in of the `gunner` command. It is configured in code, so it only stands in for the package. */
const plugin: FrontEnd = {
  name: 'japa',
  title: 'Japa',
  imports: ['japa', 'gunner/japa', '@gunner/japa'],
  standIns: { japa, 'japa/': japa },
};

export { plugin as default, plugin };
