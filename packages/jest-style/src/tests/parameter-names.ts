import { parse } from '@gunner/loader';
import { type Callback, isRecord, misuse } from '../file/values';

/** The function node in a tree that holds one function, or one object with one method. */
function firstFunction(node: unknown): Record<string, unknown> | undefined {
  if (!isRecord(node)) return undefined;
  if (Array.isArray(node.params)) return node;
  for (const child of Object.values(node)) {
    const found = firstFunction(child);
    if (found) return found;
  }
  return undefined;
}

function parametersOf(fn: Callback): unknown[] {
  const source = Function.prototype.toString.call(fn);
  for (const wrapped of [`(${source})`, `({${source}})`]) {
    try {
      return Object(firstFunction(parse(wrapped, 'function.js'))).params ?? [];
    } catch {
      // A method is not an expression, and a bound or native function has no source at all.
    }
  }
  return [];
}

const known = new WeakMap<Callback, unknown[]>();

/**
 * The names that `fn` destructures from its parameter at `position`: the fixtures that it asks for.
 * Gives `undefined` if it takes the parameter whole.
 */
export function destructuredNames(fn: Callback, position: number): string[] | undefined {
  const parameters = known.get(fn) ?? parametersOf(fn);
  known.set(fn, parameters);
  const parameter = parameters[position];
  if (!isRecord(parameter)) return [];
  const pattern = Object(parameter.type === 'AssignmentPattern' ? parameter.left : parameter);
  if (pattern.type !== 'ObjectPattern') return undefined;
  return Array.from(pattern.properties, ({ key }: { key?: { name?: string; value?: string } }) => {
    if (key) return String(key.name ?? key.value);
    throw misuse('Fixtures cannot be taken with a rest pattern. Name each one that is used.');
  });
}
