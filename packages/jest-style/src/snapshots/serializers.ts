import type { Serializer } from '@gunner/snapshot';
import { hasAsyncContext, withoutAsyncContext } from '../file/promises';
import type { SnapshotDifferences } from './differences';

/** pretty-format's own way to print a value, which it hands to each serializer. */
type Print = (value: unknown, config: unknown, ...place: unknown[]) => string;

interface Plugin extends Serializer {
  serialize(
    value: object,
    config: unknown,
    indentation: string,
    depth: number,
    seen: unknown[],
    print: Print,
  ): string;
}

const member = (value: unknown, key: string): unknown => Reflect.get(Object(value), key);

/** Prints a stand-in for each value that passes `test`. */
const printedAs = (test: Serializer['test'], standIn: (value: object) => unknown): Plugin => ({
  test,
  serialize: (value, config, indentation, depth, seen, print) =>
    print(standIn(value), config, indentation, depth, seen),
});

/** The library leaves out the default name of Vitest's mocks, and so must be shown that one. */
const unnamedJestMock = printedAs(
  value => {
    if (typeof value !== 'function' || !member(value, '_isMockFunction')) return false;
    const getMockName = member(value, 'getMockName');
    return typeof getMockName === 'function' && getMockName.call(value) === 'jest.fn()';
  },
  mock => ({ _isMockFunction: true, getMockName: () => 'vi.fn()', mock: member(mock, 'mock') }),
);

const bufferWithoutBytes: Plugin = {
  test: value => /^\[object (?:ArrayBuffer|DataView)]$/.test(Object.prototype.toString.call(value)),
  serialize: buffer => `${buffer.constructor.name} []`,
};

/** Stands for an empty string among an element's children, which the library would drop. */
const EMPTY_CHILD = {};
const emptyChild: Plugin = { test: value => value === EMPTY_CHILD, serialize: () => '' };

const childrenOf = (element: unknown): unknown[] =>
  [member(member(element, 'props'), 'children')].flat(Number.POSITIVE_INFINITY);

const elementWithEmptyChildren = printedAs(
  value =>
    typeof value === 'object' &&
    member(value, '$$typeof') === Symbol.for('react.element') &&
    childrenOf(value).includes(''),
  element => {
    const children = childrenOf(element).map(child => (child === '' ? EMPTY_CHILD : child));
    return { ...element, props: { ...Object(member(element, 'props')), children } };
  },
);

/** What makes the library print as this version of the runner does. */
export function serializersFor(differences: SnapshotDifferences): Serializer[] {
  return [
    unnamedJestMock,
    printedAs(hasAsyncContext, withoutAsyncContext),
    ...(differences.printsBufferBytes ? [] : [bufferWithoutBytes]),
    ...(differences.printsEmptyChildren ? [elementWithEmptyChildren, emptyChild] : []),
  ];
}
