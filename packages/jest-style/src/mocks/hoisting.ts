import type { Hoist } from '@gunner/loader';
import type { Runner } from '../file/differences';

const JEST: Hoist = {
  objects: ['jest'],
  from: ['@jest/globals', 'gunner/jest'],
  methods: ['mock', 'unmock', 'deepUnmock', 'enableAutomock', 'disableAutomock'],
  to: 'block',
};

const VITEST: Hoist = {
  objects: ['vi', 'vitest'],
  from: ['vitest', 'gunner/vitest', '@gunner/vitest'],
  methods: ['mock', 'unmock'],
  values: ['hoisted'],
  unmoved: ['doMock', 'doUnmock'],
  to: 'file',
};

/** The calls that the loader is to move ahead of a file's imports. */
export const hoistingOf = ({ name }: Runner): Hoist => (name === 'jest' ? JEST : VITEST);
