export { hoistingOf } from './hoisting';
export { createJest } from './jest';
export type { Jest } from './jest-types';
export type {
  Mock,
  MockContext,
  Mocked,
  MockedClass,
  MockedFunction,
  MockedObject,
  MockInstance,
} from './spy-types';
export { createVi } from './vi';
export type { Vi } from './vi-types';
export { isExhausted, isWhenChain } from './when';
