import Module from 'node:module';
import { inspect } from 'node:util';
import { settingRestorers } from './module-settings';
import { ObjectSnapshot } from './object-snapshot';

/** Where Node's `fetch` keeps its connections. It is made on first use, and cannot be deleted. */
const DISPATCHER = /^Symbol\(undici\.globalDispatcher\./;

/** What common packages add for good, by a symbol, with a test of whether the next file could notice it. */
const HARMLESS = new Map<string | symbol, (value: unknown) => boolean>([
  [Symbol.for('graceful-fs.queue'), () => true],
  // `count` is the number of its copies that are listening.
  [Symbol.for('signal-exit emitter'), emitter => Object(emitter).count === 0],
]);

/** Members of `process` that Node and Gunner keep up to date themselves. */
const LIVE_IN_PROCESS = /^(?:_events|_eventsCount|_exiting|title|debugPort|Symbol\(gunner\..*)$/;

/** Objects that are not classes, yet hold what tests replace. */
const NAMESPACES = ['promises', 'strict', 'posix', 'win32', 'types'];

const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

const isClass = (value: unknown): value is { prototype: object } =>
  typeof value === 'function' && /^[A-Z]/.test(value.name) && isObject(value.prototype);

/** Whether `fetch` now goes through the package undici. Its classes have names in their source, and Node's have not. */
export function hasPackageDispatcher(): boolean {
  return Object.getOwnPropertySymbols(globalThis)
    .filter(key => DISPATCHER.test(String(key)))
    .some(key =>
      /^class (?:Agent|Dispatcher1Wrapper)\b/.test(
        String(Reflect.get(globalThis, key)?.constructor),
      ),
    );
}

/** The globals, JavaScript's built-in objects and Node's modules, as they were before any test file. */
export class BuiltIns {
  private readonly known = new Set<object>();
  private readonly snapshots: ObjectSnapshot[] = [];
  private readonly settings: (() => void)[] = [];
  private readonly globals: ObjectSnapshot;

  constructor() {
    this.watch(process, key => LIVE_IN_PROCESS.test(String(key)));
    // Its members steer `require`, which is the loader's to look after.
    this.known.add(Module);
    this.globals = this.watch(globalThis, key => this.adoptsDispatcher(key));
    for (const value of this.globals.values) {
      if (isClass(value)) this.watchClass(value);
      else if (typeof value === 'object' && value !== null) this.watch(value);
    }
    this.watchClass(Buffer);
    this.watch(Object.getPrototypeOf(Uint8Array.prototype));
    this.watch(performance);
    this.watch(inspect.defaultOptions);
    for (const stream of [process.stdout, process.stderr])
      this.watch(stream, key => key !== 'write' && key !== 'isTTY');
  }

  /** Notes a built-in module, with its classes. It must come before the module is handed to any test. */
  watchModule(exports: object): void {
    if (this.known.has(exports)) return;
    const { values } = this.watch(exports);
    this.settings.push(...settingRestorers(exports));
    if (isClass(exports)) this.watch(exports.prototype);
    for (const value of values) if (isClass(value)) this.watchClass(value);
    for (const name of NAMESPACES) {
      const inner: unknown = Reflect.get(exports, name);
      if (isObject(inner)) this.watchModule(inner);
    }
  }

  /** Returns whether all of it could be put back. */
  restore(): boolean {
    let isWhole = true;
    let isChanged = false;
    for (let index = 0; index < this.snapshots.length; index++) {
      const snapshot = this.snapshots[index];
      const outcome = snapshot?.restore();
      isWhole &&= outcome !== 'stuck';
      isChanged ||= outcome !== 'same' && snapshot !== this.globals;
    }
    for (const restore of this.settings) restore();
    if (isChanged) Module.syncBuiltinESMExports();
    return isWhole;
  }

  private watchClass(value: { prototype: object }): void {
    this.watch(value);
    this.watch(value.prototype);
  }

  private watch(target: object, ignored?: (key: string | symbol) => boolean): ObjectSnapshot {
    const isHarmless = (key: string | symbol): boolean =>
      HARMLESS.get(key)?.(Reflect.get(target, key)) ?? false;
    const snapshot = new ObjectSnapshot(target, key => isHarmless(key) || ignored?.(key) === true);
    if (!this.known.has(target)) this.snapshots.push(snapshot);
    this.known.add(target);
    return snapshot;
  }

  /** The first dispatcher that is an ordinary one stays, and a test's own gives way to it. */
  private adoptsDispatcher(key: string | symbol): boolean {
    if (!DISPATCHER.test(String(key))) return false;
    const value: unknown = Reflect.get(globalThis, key);
    const isNew = !this.globals.has(key);
    if (isNew && /^(?:Agent|Dispatcher1Wrapper)$/.test(Object(value).constructor?.name))
      this.globals.adopt(key);
    return isNew && this.globals.has(key);
  }
}
