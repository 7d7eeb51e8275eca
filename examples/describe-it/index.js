import { Suite } from '@gunner/core';

let current;

/** Outside any `describe`, tests and hooks go to a suite without a title. */
const suite = () => (current ??= new Suite());

/** Gives the next file a top-level suite of its own. */
export function nextFile() {
  current = undefined;
}

function group(title, define, options) {
  const outer = suite();
  current = outer.suite(title, options);
  try {
    if (define() instanceof Promise) throw new TypeError(`describe("${title}") cannot be async.`);
  } finally {
    current = outer;
  }
}

/** The engine passes the state first. This runner has none, so bodies get the context alone. */
const body = fn => fn && ((_state, context) => fn(context));

const test = (title, fn, options) => void suite().test(title, body(fn), options);
const hook = kind => fn => suite().hook(kind, body(fn));

const withMarks = add =>
  Object.assign(add, {
    skip: (title, fn, options) => add(title, fn, { ...options, skip: true }),
    only: (title, fn, options) => add(title, fn, { ...options, only: true }),
  });

export const describe = withMarks(group);
export const it = withMarks(test);
export const before = hook('start');
export const after = hook('end');
export const beforeEach = hook('before');
export const afterEach = hook('after');
