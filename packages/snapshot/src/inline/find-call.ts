import { type Position, parse } from '@gunner/loader';

/** A stretch of a source text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One argument of a call. */
export interface Argument extends Span {
  /** Its value, if it is a string that is written out in full. */
  readonly text: string | undefined;
  readonly isUndefined: boolean;
}

/** A call of the form `something.method(...)`. */
export interface MethodCall extends Span {
  readonly method: string;
  /** Where the method's name starts. */
  readonly nameStart: number;
  readonly args: readonly Argument[];
}

function member(node: unknown, ...path: (string | number)[]): unknown {
  return path.reduce((value, key) => Reflect.get(Object(value), key), node);
}

const spanOf = (node: unknown): Span => ({
  start: Number(member(node, 'start')),
  end: Number(member(node, 'end')),
});

function argumentOf(node: unknown): Argument {
  // Editors colour a template by its tag, so the tag stays.
  const literal = member(node, 'quasi') ?? node;
  const isPlainTemplate = member(literal, 'quasis', 'length') === 1;
  const value = isPlainTemplate
    ? member(literal, 'quasis', 0, 'value', 'cooked')
    : member(literal, 'value');
  return {
    ...spanOf(literal),
    text: typeof value === 'string' ? value : undefined,
    isUndefined: member(node, 'name') === 'undefined',
  };
}

/** Every method call in a source text. A call comes before those inside it. */
export function methodCallsIn(source: string, file: string): MethodCall[] {
  const calls: MethodCall[] = [];
  function visit(node: unknown): void {
    if (typeof node !== 'object' || node === null) return;
    const name = member(node, 'callee', 'property');
    const method = member(name, 'name') ?? member(name, 'value');
    const args = member(node, 'arguments');
    if (typeof method === 'string' && Array.isArray(args)) {
      const nameStart = spanOf(name).start;
      calls.push({ ...spanOf(node), method, nameStart, args: args.map(argumentOf) });
    }
    for (const child of Object.values(node)) visit(child);
  }
  visit(parse(source, file));
  return calls;
}

/** The offset of a place, with lines counted as V8 counts them. -1 if there is no such place. */
export function offsetOf(source: string, { line, column }: Position): number {
  const lineEnd = /\r\n|[\n\r\u2028\u2029]/g;
  for (let passed = 1; passed < line; passed++) if (!lineEnd.test(source)) return -1;
  const offset = lineEnd.lastIndex + column - 1;
  return offset < (lineEnd.exec(source)?.index ?? source.length) ? offset : -1;
}

/**
 * The call that a stack frame points to. V8 points at the method's name, but a source map may only
 * know where the expression starts.
 */
export function callAt(
  calls: readonly MethodCall[],
  offset: number,
  method: string | undefined,
): MethodCall | undefined {
  // `call` and `apply` are how one matcher hands its arguments on to another.
  const named = calls.filter(call =>
    method === undefined ? !/^(?:call|apply)$/.test(call.method) : call.method === method,
  );
  return (
    named.find(call => call.nameStart === offset) ??
    named.findLast(call => method !== undefined && call.start <= offset && offset < call.end)
  );
}
