import type { ModulesOptions } from '../contract/options';
import { Programs } from '../evaluate/programs';
import { type Resolver, resolverFor } from '../resolve/resolver';
import { SharedDependencies } from './shared-dependencies';

/** What all sets with the same options have in common. */
export interface Profile {
  readonly programs: Programs;
  readonly resolver: Resolver;
  readonly shared: SharedDependencies;
}

/** More than the projects that take turns in one process. It bounds the cost of options that are made anew each time. */
const MOST_KEPT = 32;
const programs = new Map<string, Programs>();
const shared = new Map<string, SharedDependencies>();
const numbers = new WeakMap<object, number>();
let count = 0;

function numberOf(object: object | undefined): number | undefined {
  if (object && !numbers.has(object)) numbers.set(object, count++);
  return object && numbers.get(object);
}

function recent<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.delete(key);
  known.set(key, value);
  for (const oldest of known.keys()) if (known.size > MOST_KEPT) known.delete(oldest);
  return value;
}

export function profileFor(options: ModulesOptions): Profile {
  const { interop, compile, transforms = [], inline, inject = {}, resolve } = options;
  const key = JSON.stringify([
    interop,
    compile,
    transforms.map(numberOf),
    numberOf(inline),
    Object.keys(inject),
  ]);
  return {
    programs: recent(programs, key, () => new Programs(options)),
    resolver: resolverFor(resolve, interop, compile?.tsconfig || undefined),
    shared: recent(shared, `${key} ${numberOf(resolve)}`, () => new SharedDependencies()),
  };
}

export function forgetPrograms(): void {
  programs.clear();
  shared.clear();
}
