export { environmentOf, jestConditionsOf } from './environments';
export type { Runner } from './file/differences';
export type { FileSettings, TestOptions } from './file/settings';
export type {
  Jest,
  Mock,
  Mocked,
  MockedClass,
  MockedFunction,
  MockedObject,
  MockInstance,
  Vi,
} from './mocks';
export { hoistingOf } from './mocks';
export { type FileOptions, type PreparedFile, prepareFile } from './prepare-file';
