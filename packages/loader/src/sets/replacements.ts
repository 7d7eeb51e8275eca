import { AsyncLocalStorage } from 'node:async_hooks';
import type { Replacement, ReplaceOptions, ReplaceRule } from '../contract/modules';
import type { Factory, ImportKind, Interop } from '../contract/options';
import { type Steps, settled } from '../evaluate/steps';
import { isObject, sameViews, type Views, viewsOf, viewsOfGiven } from '../evaluate/views';
import { Unit } from './unit';

/** A replacement, as the set keeps it. */
export interface StandIn extends Replacement {
  readonly factory: Factory;
  readonly options: ReplaceOptions;
  imported: boolean;
}

const factories = new AsyncLocalStorage<readonly StandInUnit[]>();

/** The factories that are under way and have led to the running code, the innermost last. */
export function runningFactories(): StandInUnit[] {
  return factories.getStore()?.filter(unit => unit.state === 'running') ?? [];
}

function reportingMissing(exports: object, onMissing: (name: string) => unknown): object {
  return new Proxy(exports, {
    get: (_, name) =>
      typeof name === 'symbol' || name in exports || name === 'then' || name === '__esModule'
        ? Reflect.get(exports, name)
        : onMissing(name),
  });
}

/** The result of one call of a replacement's factory. */
export class StandInUnit extends Unit {
  readonly standIn: StandIn;
  #exports: unknown;
  #guarded: object | undefined;

  constructor(standIn: StandIn) {
    super(standIn.id);
    this.standIn = standIn;
  }

  get exports(): unknown {
    return this.#exports;
  }

  protected *steps(canWait: boolean): Steps {
    const { factory, options } = this.standIn;
    const result = factories.run([...runningFactories(), this], factory);
    // To `require`, a promise is a value like any other.
    const exports = canWait ? yield* settled(result) : result;
    this.#exports = exports;
    if (options.onMissing && isObject(exports))
      this.#guarded = reportingMissing(exports, options.onMissing);
  }

  override views(interop: Interop): Views {
    if (this.#guarded) return sameViews(this.#guarded);
    return interop === 'babel' ? viewsOf(this.exports, interop) : viewsOfGiven(this.exports);
  }
}

/** What a replacement that is `asWritten` is kept under, in place of an id. */
export const writtenId = (specifier: string): string => `written as ${specifier}`;

/** Which modules of a set are replaced, and by what. */
export class Replacements {
  rule: ReplaceRule | undefined;
  /** `null` stands for a module that was restored. */
  readonly #byId = new Map<string, StandIn | null>();
  /** One for each module that the rule has replaced, so that its factory is called once. */
  readonly #byRule = new Map<string, StandIn>();

  get isEmpty(): boolean {
    return this.#byId.size === 0 && !this.rule;
  }

  /** `ids` are one module's: a package may have one for `import` and one for `require`. */
  set(ids: readonly string[], standIn: StandIn | null): void {
    for (const id of ids) this.#byId.set(id, standIn);
  }

  /** `id` is that of a virtual module unless `exists`. */
  find(
    id: string,
    exists: boolean,
    specifier: string,
    importer: string,
    kind: ImportKind,
  ): StandIn | undefined {
    const named = this.#byId.get(writtenId(specifier)) ?? this.#byId.get(id);
    if (named === null) return undefined;
    if (named && (!named.options.only || named.options.only === kind)) return named;
    const factory = this.rule?.(exists ? id : undefined, specifier, importer, kind);
    if (!factory) return undefined;
    const standIn = this.#byRule.get(id) ?? { id, factory, options: {}, imported: false };
    this.#byRule.set(id, standIn);
    return standIn;
  }

  clear(): void {
    this.rule = undefined;
    this.#byId.clear();
    this.#byRule.clear();
  }
}
