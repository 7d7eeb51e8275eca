import type { ErrorData, Phase, SourceLocation } from '../events/payloads';
import { host } from '../host';
import { clip } from '../values/clip';
import { printInline, printPair } from '../values/print';
import { blamedPlace, framePlaces, userStack } from './stack';

const TEXT_LIMIT = 20_000;
/** Causes and members of one thrown value, over all levels. */
const RELATED_LIMIT = 50;

const PROPERTY_LIMIT = 20;
/** Those that have a field of their own, and what assertion libraries keep for themselves. */
const KNOWN_PROPERTIES: ReadonlySet<string> = new Set([
  ...['name', 'message', 'stack', 'code', 'cause', 'errors', 'actual', 'expected'],
  ...['operator', 'generatedMessage', 'showDiff', 'diff', 'matcherResult', 'printed'],
]);
/** The engine's frame that calls a test. Below it, a stack may go on with another test's frames. */
const ENGINE_CALL = /\n.*\bcallUsersCode\b/;

type Draft = { -readonly [Key in keyof ErrorData]: ErrorData[Key] };

interface Reading {
  readonly phase: Phase;
  readonly cwd: string;
  /** The file of the test or hook, as events name it. */
  readonly file: string | null;
  readonly seen: Set<unknown>;
}

/** Any property of a thrown value can be a getter that throws, or belong to a revoked Proxy. */
function read(value: unknown, key: string | number): unknown {
  try {
    return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
  } catch {
    return undefined;
  }
}

function readText(value: unknown, key: string): string | undefined {
  const text = read(value, key);
  return typeof text === 'string' ? text : undefined;
}

/** A place on a stack as events give it: in the original source, and relative to `cwd`. */
export function toLocation(place: SourceLocation, cwd: string): SourceLocation {
  const location = host.original(place);
  return { ...location, file: host.relative(cwd, location.file) };
}

function addProperties(data: Draft, thrown: unknown): void {
  let keys: string[];
  try {
    keys = Object.keys(Object(thrown)).filter(key => !KNOWN_PROPERTIES.has(key));
  } catch {
    return;
  }
  const entries = keys
    .slice(0, PROPERTY_LIMIT)
    .map(key => [clip(key, 200), read(thrown, key)] as const)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, printInline(value)] as const);
  if (entries.length > 0) data.properties = Object.fromEntries(entries);
}

function addStack(data: Draft, stack: string, message: string, { cwd, file }: Reading): void {
  const cleaned = userStack(stack, message);
  const frames = clip(cleaned.frames.map(frame => `\n${frame}`).join(''), TEXT_LIMIT);
  data.stack = clip(cleaned.heading, TEXT_LIMIT) + frames;
  const place = blamedPlace(cleaned);
  if (!place) return;
  const location = toLocation(place, cwd);
  data.location = location;
  if (file === null) return;
  const own = framePlaces(userStack(stack.split(ENGINE_CALL, 1)[0] ?? '', message))
    .map(frame => toLocation(frame, cwd))
    .findLast(frame => frame.file === file);
  if (own && (own.file !== location.file || own.line !== location.line)) data.testLocation = own;
}

function addRelated(data: Draft, thrown: unknown, reading: Reading): void {
  const cause = read(thrown, 'cause');
  if (cause !== undefined && !reading.seen.has(cause)) data.cause = describe(cause, reading);

  const members = read(thrown, 'errors');
  const count = read(members, 'length');
  if (typeof count !== 'number' || !(count > 0)) return;
  const errors: ErrorData[] = [];
  for (let index = 0; index < count; index++) {
    if (index >= RELATED_LIMIT || reading.seen.size > RELATED_LIMIT) {
      errors.push({ name: 'Error', message: `… and ${count - index} more`, phase: reading.phase });
      break;
    }
    errors.push(describe(read(members, index), reading));
  }
  data.errors = errors;
}

function describe(thrown: unknown, reading: Reading): ErrorData {
  const repeated = reading.seen.has(thrown);
  reading.seen.add(thrown);
  const message = readText(thrown, 'message');
  const text =
    message ??
    (typeof thrown === 'string' && thrown !== ''
      ? thrown
      : `Failed with a value that is not an error: ${printInline(thrown)}`);
  const data: Draft = {
    name: clip(readText(thrown, 'name') || 'Error', 200),
    message: clip(text, TEXT_LIMIT),
    phase: reading.phase,
  };

  const code = read(thrown, 'code');
  if (typeof code === 'string' || typeof code === 'number') data.code = clip(String(code), 200);
  const stack = readText(thrown, 'stack');
  if (stack) addStack(data, stack, message ?? '', reading);
  if (message !== undefined) addProperties(data, thrown);

  const actual = read(thrown, 'actual');
  const expected = read(thrown, 'expected');
  // A snapshot's values are text for a diff already, and say so with `printed`.
  const isPrinted =
    read(thrown, 'printed') === true &&
    [actual, expected].every(text => typeof text === 'string' && text.length <= TEXT_LIMIT);
  // chai sets both on every failure, and says with showDiff whether they were compared.
  if ((actual !== undefined || expected !== undefined) && read(thrown, 'showDiff') !== false) {
    Object.assign(data, isPrinted ? { actual, expected } : printPair(actual, expected));
  }

  if (reading.seen.size > RELATED_LIMIT) {
    if (read(thrown, 'cause') !== undefined) data.message += ' (further causes are cut)';
  } else if (!repeated) addRelated(data, thrown, reading);
  return Object.defineProperty(data, 'thrown', { value: thrown });
}

/** Turns anything thrown into plain data. Never throws. */
export function toErrorData(
  thrown: unknown,
  phase: Phase,
  cwd: string,
  file: string | null = null,
): ErrorData {
  return describe(thrown, { phase, cwd, file, seen: new Set() });
}

/** The same error with some fields replaced. A spread would lose `thrown`. */
export function amend(error: ErrorData, fields: Partial<ErrorData>): ErrorData {
  return Object.defineProperty({ ...error, ...fields }, 'thrown', { value: error.thrown });
}

/** The same error, with its message introduced by `context`. */
export function introduce(context: string, error: ErrorData): ErrorData {
  return amend(error, { message: `${context}: ${error.message}` });
}
