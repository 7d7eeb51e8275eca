import { fileURLToPath } from 'node:url';
import type { Position, Script } from '../contract/scripts';
import type { MappedScript } from './mapped-script';

/** For each file, its scripts. The one that was evaluated last comes first. */
const scripts = new Map<string, MappedScript[]>();
const released = new Map<string, () => MappedScript>();
let catchUp: (() => void) | undefined;

function pathOf(fileOrUrl: string): string {
  return fileOrUrl.startsWith('file:') ? fileURLToPath(fileOrUrl) : fileOrUrl;
}

function knownScripts(fileOrUrl: string): MappedScript[] {
  catchUp?.();
  const file = pathOf(fileOrUrl);
  const remake = released.get(file);
  released.delete(file);
  try {
    if (remake && !scripts.has(file)) scripts.set(file, [remake()]);
  } catch {
    // The file is gone or broken by now.
  }
  return scripts.get(file) ?? [];
}

/** Frees a file's scripts. `remake` is called if they are asked for after all. */
export function releaseScripts(file: string, remake: () => MappedScript): void {
  scripts.delete(file);
  released.set(file, remake);
}

export function scriptsOf(fileOrUrl: string): Script[] {
  return [...knownScripts(fileOrUrl)];
}

export function originalPosition(position: Position): Position {
  const [script] = knownScripts(position.file);
  return script?.isMapped ? script.originalPosition(position) : position;
}

/** Where a call site is in the source, if that is not where it says. */
export function mappedPlace(site: NodeJS.CallSite): Position | undefined {
  const [file, line, column] = [site.getFileName(), site.getLineNumber(), site.getColumnNumber()];
  if (!file || !line || !column) return undefined;
  const position = { file, line, column };
  const original = originalPosition(position);
  return original === position ? undefined : original;
}

function frameText(site: NodeJS.CallSite, place: Position | undefined): string {
  const text = `\n    at ${site}`;
  if (!place) return text;
  return text.replace(/:\d+:\d+(\)?)$/, `:${place.line}:${place.column}$1`);
}

type Formatter = (error: Error, sites: NodeJS.CallSite[]) => unknown;
const formatters = new WeakSet<Formatter>();
const { toString: heading } = Error.prototype;

/** Has `error.stack` point at the source. Stacks without compiled code are left to whoever wrote them before. */
function mapStacks(): void {
  const before: Formatter | undefined = Error.prepareStackTrace;
  Reflect.set(process, Symbol.for('gunner.originalPosition'), originalPosition);
  if (before && formatters.has(before)) return;
  const format: Formatter = (error, sites) => {
    const places = sites.map(mappedPlace);
    if (before && !places.some(Boolean)) return before(error, sites);
    const top = before ? before(error, []) : heading.call(error);
    return String(top) + sites.map((site, index) => frameText(site, places[index])).join('');
  };
  formatters.add(format);
  Error.prepareStackTrace = format;
}

let hasMapped = false;

/** Maps stacks from now on. Only the first call has an effect. */
export function startMappingStacks(): void {
  if (hasMapped) return;
  hasMapped = true;
  mapStacks();
}

/** Notes that a script is about to be evaluated, so that stacks and coverage can find it. */
export function useScript(script: MappedScript): void {
  const known = scripts.get(script.file) ?? [];
  if (known[0] !== script)
    scripts.set(script.file, [script, ...known.filter(({ code }) => code !== script.code)]);
  if (script.isMapped) startMappingStacks();
}

/** Maps stacks again, if they were before something put `Error` back as it was. */
export function keepMappingStacks(): void {
  if (hasMapped) mapStacks();
}

/** Sets a function that takes in the scripts that another thread has given to Node. */
export function beforeEachLookup(takeIn: () => void): void {
  catchUp = takeIn;
  hasMapped = true;
  mapStacks();
}
