import { types } from 'node:util';
import { equals, iterableEquality, subsetEquality } from '@vitest/expect';
import type { SnapshotDifferences } from './differences';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** `value`, with each part that `properties` names replaced by what it has there. */
function overlay(value: unknown, properties: unknown): unknown {
  if (Array.isArray(value) && Array.isArray(properties)) {
    return value.map((item, at) => (at in properties ? overlay(item, properties[at]) : item));
  }
  // Asymmetric matchers have `$$typeof`, and are printed in the value's place.
  if (!isRecord(value) || !isRecord(properties) || properties.$$typeof) return properties;
  const named = Object.keys(properties).map(key => [key, overlay(value[key], properties[key])]);
  return { ...value, ...Object.fromEntries(named) };
}

/** Checks a value against property matchers, and gives what its snapshot is to hold. */
export function withProperties(matcher: string, received: unknown, properties: unknown): unknown {
  if (typeof properties !== 'object' || properties === null) {
    throw new TypeError(`The property matchers of ${matcher} must be an object.`);
  }
  if (typeof received !== 'object' || received === null) {
    throw new TypeError(`With property matchers, ${matcher} needs the value to be an object.`);
  }
  if (!equals(received, properties, [iterableEquality, subsetEquality])) {
    const error = new Error(`The value does not fit the property matchers of ${matcher}.`);
    throw Object.assign(error, { actual: received, expected: properties });
  }
  return overlay(received, properties);
}

/** Calls a function that should throw, and gives what it threw. */
export function thrownBy(matcher: string, received: unknown): unknown {
  if (typeof received !== 'function') {
    throw new TypeError(`${matcher} needs a function to call, but got ${typeof received}.`);
  }
  try {
    received();
  } catch (thrown) {
    return thrown;
  }
  throw new Error(`${matcher} expected the function to throw, but it did not throw.`);
}

/** What the snapshot of a thrown value holds. */
export function errorSnapshot(
  thrown: unknown,
  form: SnapshotDifferences['errorSnapshot'],
): unknown {
  if (form === 'error') return thrown;
  const { message, cause: firstCause } = Object(thrown);
  if (form === 'message') return message;

  const causes = new Set<Error>();
  let cause: unknown = firstCause;
  while ((cause instanceof Error || types.isNativeError(cause)) && !causes.has(cause)) {
    causes.add(cause);
    cause = cause.cause;
  }
  const texts = [...causes]
    .map(each => each.message)
    .concat(typeof cause === 'string' ? cause : []);
  return texts.length === 0 ? message : [message, ...texts].join('\nCause: ');
}
