import type { SourceLocation } from '../events/payloads';

/** Our bundles are all named this way, wherever and under whatever alias they are installed. */
const OWN_FILE = /[\\/]dist[\\/]gunner\.[\w.-]+\.[cm]js\b/;
const RUNTIME_FRAME = /^\s+at (?:async )?(?:.* \()?(?:node:|<anonymous>\)?$|index \d+\)$)/;
const V8_FRAME = /^\s+at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;
const OTHER_FRAME = /^[^@\s]*@(.+):(\d+):(\d+)$/;
/** Node heads a syntax error's stack with its place, its source line and a caret. */
const SYNTAX_HEADING = /^(.+):(\d+)\r?\n.*\r?\n(\s*?)\^*\r?\n/;

function toPath(address: string): string {
  if (!address.startsWith('file://')) return address;
  // A host stays, as in //server/share, which is how Windows names a file on another machine.
  const path = address.replace(/^file:(?:\/\/(?:localhost)?(?=\/))?|[?#].*/g, '');
  try {
    return decodeURIComponent(path).replace(/^\/(?=[a-z]:)/i, '');
  } catch {
    return path;
  }
}

function parseFrame(frame: string): SourceLocation | undefined {
  const parts = (V8_FRAME.exec(frame) ?? OTHER_FRAME.exec(frame))?.slice(1).filter(Boolean);
  const [address, line, column] = parts ?? [];
  if (!address || address.startsWith('eval at ')) return undefined;
  return { file: toPath(address), line: Number(line), column: Number(column) };
}

/** A stack without Gunner's and Node's own frames. */
export interface UserStack {
  readonly heading: string;
  readonly frames: readonly string[];
}

/** The message is passed over as a whole, since it may hold lines that look like frames. */
export function userStack(stack: string, message: string): UserStack {
  const at = message ? stack.indexOf(message) : -1;
  const lineEnd = stack.indexOf('\n', at < 0 ? 0 : at + message.length);
  const split = lineEnd < 0 ? stack.length : lineEnd;
  const frames = stack.slice(split + 1).split('\n');
  return {
    heading: stack.slice(0, split),
    frames: frames.filter(frame => frame && !OWN_FILE.test(frame) && !RUNTIME_FRAME.test(frame)),
  };
}

/** Where the frames point, with absolute paths. */
export function framePlaces({ frames }: UserStack): SourceLocation[] {
  return frames.map(parseFrame).filter(place => place !== undefined);
}

/** The first place in the user's own code, or failing that, in a library. */
export function blamedPlace(stack: UserStack): SourceLocation | undefined {
  const [, address, line, indent] = SYNTAX_HEADING.exec(stack.heading) ?? [];
  if (address && /^(?:file:|\/|\\\\|[a-z]:\\)/i.test(address)) {
    return { file: toPath(address), line: Number(line), column: (indent?.length ?? 0) + 1 };
  }
  const places = framePlaces(stack);
  return places.find(place => !/[\\/]node_modules[\\/]/.test(place.file)) ?? places[0];
}

/** The places on the stack when `marker` was made. */
export function placesOf(marker: Error): SourceLocation[] {
  return typeof marker.stack === 'string' ? framePlaces(userStack(marker.stack, '')) : [];
}

function usersFile(names: readonly (string | null | undefined)[]): string | undefined {
  const name = names.find(name => name && !name.startsWith('node:') && !OWN_FILE.test(name));
  return name ? toPath(name) : undefined;
}

/** The absolute path of the file that called `callee`, or without one, of the nearest that is not Gunner's. */
export function callerFile(callee?: (...args: never[]) => unknown): string | undefined {
  const { prepareStackTrace } = Error;
  // V8 hands over the frames themselves, which is many times cheaper than a printed stack.
  Reflect.set(Error, 'prepareStackTrace', (_: Error, sites: NodeJS.CallSite[]) =>
    sites.map(site => site.getFileName()),
  );
  const marker = new Error();
  if (callee) Error.captureStackTrace?.(marker, callee);
  const stack: unknown = marker.stack;
  Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  return Array.isArray(stack) ? usersFile(stack) : placesOf(marker)[0]?.file;
}
