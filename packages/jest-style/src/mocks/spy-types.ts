// The types of @vitest/spy. It is an ES module and ours are CommonJS, which TypeScript allows under
// `node16` only with the attribute below. `Disposable` is not in the libraries of older targets.
/// <reference lib="esnext.disposable" preserve="true" />
export type {
  fn,
  MaybeMocked,
  MaybeMockedDeep,
  MaybePartiallyMocked,
  MaybePartiallyMockedDeep,
  Mock,
  MockContext,
  Mocked,
  MockedClass,
  MockedFunction,
  MockedObject,
  MockInstance,
  Procedure,
  spyOn,
} from '@vitest/spy' with { 'resolution-mode': 'import' };
