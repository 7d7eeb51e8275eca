import { type Comparison, compareMaps, compareSets } from './equal-members';
import { askNode, sameClass, sameInside, sameTag } from './equal-surface';
import { isEnumerable, type Key, ownKeys } from './keys';
import { isMap, isObject, isSet, kindOf, read } from './kind';
import { PairSet } from './pair-set';
import { isPattern } from './pattern';

const ERROR_KEYS: readonly Key[] = ['message', 'name', 'cause', 'errors'];
/** Listing a typed array's keys makes a string for each item. Node can leave those out. */
const LONG_VIEW = 1024;
/** Pairs that took this many steps are remembered, so that shared parts are compared once. */
const WORTH_REMEMBERING = 16;

/** Getters can make up levels without end. */
const DEEPEST = 500_000;

function* compareObjects(a: object, b: object): Comparison {
  const kind = kindOf(a);
  if (!sameClass(a, b) || kind !== kindOf(b) || !sameTag(a, b)) return false;
  if (ArrayBuffer.isView(a) && a.byteLength > LONG_VIEW) {
    const verdict = askNode(a, b);
    if (verdict !== undefined) return verdict;
  }
  if (!sameInside(a, b, kind)) return false;
  const keys = ownKeys(a);
  if (keys.length !== ownKeys(b).length || !keys.every(key => isEnumerable(b, key))) return false;
  if (kind === 'error') keys.push(...ERROR_KEYS.filter(key => !isEnumerable(a, key)));
  for (const key of keys) {
    const left = read(a, key);
    const right = read(b, key);
    if (!Object.is(left, right) && !(yield [left, right])) return false;
  }
  if (kind === 'set' && isSet(a) && isSet(b)) return yield* compareSets(a, b);
  if (kind === 'map' && isMap(a) && isMap(b)) return yield* compareMaps(a, b);
  return true;
}

interface Frame {
  readonly a: object;
  readonly b: object;
  readonly comparison: Comparison;
  /** The walk's counts when this pair was entered. */
  readonly steps: number;
  readonly cycles: number;
  readonly proofs: number;
}

/** Walks two graphs side by side on a stack of its own, so the call stack sets no limit. */
class Walk {
  private readonly stack: Frame[] = [];
  private readonly openLeft = new Map<object, object>();
  private readonly openRight = new Set<object>();
  private readonly equal = new PairSet();
  private readonly unequal = new PairSet();
  private readonly proofs: Frame[] = [];
  private steps = 0;
  private cycles = 0;

  run(a: object, b: object): boolean {
    let verdict = this.enter(a, b);
    for (let frame = this.stack.at(-1); frame; frame = this.stack.at(-1)) {
      const next = frame.comparison.next(verdict);
      verdict = next.done ? this.leave(frame, next.value) : this.enter(...next.value);
    }
    return verdict;
  }

  /** The verdict where it is known at once. Otherwise the pair goes on the stack. */
  private enter(a: unknown, b: unknown): boolean {
    this.steps++;
    if (isPattern(b)) return a === b || b.fits(a);
    if (!isObject(a) || !isObject(b)) return Object.is(a, b);
    if (a === b || this.equal.has(a, b)) return true;
    if (this.unequal.has(a, b)) return false;
    if (this.openLeft.has(a) || this.openRight.has(b)) {
      this.cycles++;
      return this.openLeft.get(a) === b;
    }
    if (this.stack.length > DEEPEST) {
      throw new RangeError('Values nested over 500,000 levels deep cannot be compared');
    }
    this.openLeft.set(a, b);
    this.openRight.add(b);
    const { steps, cycles } = this;
    const comparison = compareObjects(a, b);
    this.stack.push({ a, b, comparison, steps, cycles, proofs: this.proofs.length });
    return true;
  }

  private leave(frame: Frame, verdict: boolean): boolean {
    const { a, b } = frame;
    this.stack.pop();
    this.openLeft.delete(a);
    this.openRight.delete(b);
    const costly = this.steps - frame.steps > WORTH_REMEMBERING;
    if (verdict && costly) {
      this.equal.add(a, b);
      this.proofs.push(frame);
    } else if (!verdict && this.cycles > frame.cycles) {
      // What was proved below may have assumed that this pair is equal.
      for (const proof of this.proofs.splice(frame.proofs)) this.equal.delete(proof.a, proof.b);
    } else if (!verdict && costly) this.unequal.add(a, b);
    return verdict;
  }
}

/** The general comparison: any kind of object, any depth, cycles and shared parts. */
export const compareGraphs = (a: object, b: object): boolean => new Walk().run(a, b);
