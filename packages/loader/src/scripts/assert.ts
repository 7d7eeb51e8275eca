import type { Node } from 'oxc-parser';
import { positionAt } from '../source/places';
import { readSource } from '../source/read-source';
import { eachChild, parse } from '../syntax/parse';
import { mappedPlace } from './stacks';

type Callable = (...args: unknown[]) => unknown;

function callerOf(callee: Callable): NodeJS.CallSite | undefined {
  const { prepareStackTrace } = Error;
  let caller: NodeJS.CallSite | undefined;
  Error.prepareStackTrace = (_, sites) => {
    [caller] = sites;
  };
  const holder: { stack?: unknown } = {};
  Error.captureStackTrace(holder, callee);
  void holder.stack;
  Error.prepareStackTrace = prepareStackTrace;
  return caller;
}

/** The source text of the call at a call site. */
function callText(site: NodeJS.CallSite | undefined): string | undefined {
  const place = site && mappedPlace(site);
  if (!place) return undefined;
  const source = readSource(place.file);
  const isBefore = (offset: number): boolean => {
    const { line, column } = positionAt(place.file, source, offset);
    return line < place.line || (line === place.line && column <= place.column);
  };
  let call: Node | undefined;
  function visit(node: Node): void {
    if (!isBefore(node.start) || isBefore(node.end)) return;
    if (node.type === 'CallExpression') call = node;
    eachChild(node, visit);
  }
  eachChild(parse(source, place.file), visit);
  return call && source.slice(call.start, call.end);
}

const wrappers = new WeakMap<object, object>();

function wrap(target: object, assert: typeof import('node:assert')): object {
  const isCheck = (value: unknown): value is object =>
    value === assert.ok || value === assert.strict;
  function apply(original: Callable, self: unknown, args: unknown[]): unknown {
    if (args[0]) return undefined;
    const text = args.length > 0 && args[1] == null && callText(callerOf(apply as Callable));
    if (!text) return Reflect.apply(original, self, args);
    const error = new assert.AssertionError({
      message: `The expression evaluated to a falsy value:\n\n  ${text}\n`,
      actual: args[0],
      expected: true,
      operator: '==',
      stackStartFn: apply,
    });
    error.generatedMessage = true;
    throw error;
  }
  const wrapper =
    wrappers.get(target) ??
    new Proxy(target, {
      apply,
      get(_, key): unknown {
        const value: unknown = Reflect.get(target, key);
        return isCheck(value) ? wrap(value, assert) : value;
      },
    });
  wrappers.set(target, wrapper);
  return wrapper;
}

/**
 * `node:assert` for compiled code. To word the message of `assert.ok(x)`, Node reads the file at the
 * position in the compiled code, which shows the wrong text and on Node 20 can hang.
 */
export function assertForCompiledCode(specifier: string): object {
  const assert = process.getBuiltinModule('node:assert');
  return wrap(specifier.endsWith('/strict') ? assert.strict : assert, assert);
}
