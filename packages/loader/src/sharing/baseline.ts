import { oncePerProcess } from '../source/once';

/** The globals as they were before any test file had its own. */
export const baseline: Map<string, PropertyDescriptor> = oncePerProcess(
  'globals',
  () => new Map(Object.entries(Object.getOwnPropertyDescriptors(globalThis))),
);
