import type { ErrorData, Phase } from '../events/payloads';
import { host } from '../host';
import { clip } from '../values/clip';
import { printInline, printPair } from '../values/print';
import { blamedPlace, userStack } from './stack';

const TEXT_LIMIT = 20_000;
/** Causes and members of one thrown value, over all levels. */
const RELATED_LIMIT = 50;

type Draft = { -readonly [Key in keyof ErrorData]: ErrorData[Key] };

interface Reading {
  readonly phase: Phase;
  readonly cwd: string;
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

function addStack(data: Draft, stack: string, message: string, cwd: string): void {
  const cleaned = userStack(stack, message);
  const frames = clip(cleaned.frames.map(frame => `\n${frame}`).join(''), TEXT_LIMIT);
  data.stack = clip(cleaned.heading, TEXT_LIMIT) + frames;
  const place = blamedPlace(cleaned);
  if (!place) return;
  const location = host.original(place);
  data.location = { ...location, file: host.relative(cwd, location.file) };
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
  if (stack) addStack(data, stack, message ?? '', reading.cwd);

  const actual = read(thrown, 'actual');
  const expected = read(thrown, 'expected');
  // chai sets both on every failure, and says with showDiff whether they were compared.
  if ((actual !== undefined || expected !== undefined) && read(thrown, 'showDiff') !== false) {
    Object.assign(data, printPair(actual, expected));
  }

  if (reading.seen.size > RELATED_LIMIT) {
    if (read(thrown, 'cause') !== undefined) data.message += ' (further causes are cut)';
  } else if (!repeated) addRelated(data, thrown, reading);
  return Object.defineProperty(data, 'thrown', { value: thrown });
}

/** Turns anything thrown into plain data. Never throws. */
export function toErrorData(thrown: unknown, phase: Phase, cwd: string): ErrorData {
  return describe(thrown, { phase, cwd, seen: new Set() });
}

/** The same error, with its message introduced by `context`. */
export function introduce(context: string, error: ErrorData): ErrorData {
  const data = { ...error, message: `${context}: ${error.message}` };
  return Object.defineProperty(data, 'thrown', { value: error.thrown });
}
