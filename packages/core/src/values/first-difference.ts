import { deepEqual } from './deep-equal';
import { comparePlain } from './equal-plain';
import { isObject } from './kind';
import { PairSet } from './pair-set';
import { type Shape, shapeOf } from './shape';

/** Two objects on the way to a difference, and the entry of theirs that leads on to it. */
export interface Step {
  readonly left: Shape;
  readonly right: Shape;
  index: number;
}

/** Getters can make up objects without end. */
const MOST_OBJECTS = 250_000;
const MOST_ENTRIES = 20_000_000;
/** Parts that are equal are skipped whole, but doing so at every level would take quadratic time. */
const DEEPEST_SKIP = 8;

function alike(a: object, b: object, compare: typeof comparePlain): boolean {
  try {
    return compare(a, b) === true;
  } catch {
    return false;
  }
}

function skipSameItems(step: Step): void {
  const { items: left } = step.left;
  const { items: right } = step.right;
  const end = Math.min(left.length, right.length);
  let { index } = step;
  try {
    while (index < end && left[index] !== undefined && Object.is(left[index], right[index]))
      index++;
  } catch {
    // `entry` reads the item again, and shows that its getter throws.
  }
  step.index = index;
}

/** The way to the first place, in printed order, where two values differ, if one is found. */
export function firstDifference(actual: unknown, expected: unknown): Step[] | undefined {
  const path: Step[] = [];
  const seen = new PairSet();
  let objects = 0;

  /** False when the two differ on their face. Objects that may differ inside join the path. */
  function enter(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (!isObject(a) || !isObject(b)) return false;
    if (seen.has(a, b)) return true;
    const maySkip = path.length > 0 && path.length < DEEPEST_SKIP;
    try {
      if (maySkip && alike(a, b, comparePlain)) return true;
      seen.add(a, b);
      objects++;
      const left = shapeOf(a);
      const right = shapeOf(b);
      if (left.kind !== right.kind || left.heading !== right.heading) return false;
      const unordered = left.kind === 'set' || left.kind === 'map';
      if (unordered && maySkip && alike(a, b, deepEqual)) return true;
      path.push({ left, right, index: -1 });
      return true;
    } catch {
      return false;
    }
  }

  if (!enter(actual, expected)) return path;
  for (let entries = 0; entries < MOST_ENTRIES && objects < MOST_OBJECTS; entries++) {
    const step = path.at(-1);
    if (!step) break;
    step.index++;
    skipSameItems(step);
    const { left, right, index } = step;
    if (index >= left.size || index >= right.size) {
      if (left.size !== right.size) return path;
      path.pop();
      continue;
    }
    const a = left.entry(index);
    const b = right.entry(index);
    if (a.label !== b.label || !enter(a.value, b.value)) return path;
  }
  return undefined;
}

/** How many characters two strings share at their start. */
export function sharedStart(left: string, right: string): number {
  const end = Math.min(left.length, right.length);
  let index = 0;
  while (index < end && left.charCodeAt(index) === right.charCodeAt(index)) index++;
  return index;
}
