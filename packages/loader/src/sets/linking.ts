import type { Interop } from '../contract/options';
import type { EsInstance } from '../evaluate/es-instance';
import { cannotWait, NativePromise, type Steps } from '../evaluate/steps';
import type { Views } from '../evaluate/views';
import { atImport } from '../resolve/not-found';
import { needsCompiler } from '../source/file-kind';
import type { Unit } from './unit';

/** A module that may turn out to be an ES module. */
export interface Linkable extends Unit {
  readonly file: string;
  readonly interop: Interop;
  readonly instance: EsInstance | undefined;
  /** Compiles it and, for an ES module, sets `instance`. */
  instantiate(): Steps;
  request(specifier: string): Unit;
  /** Gives its view of a module that has been evaluated. */
  take(unit: Unit): Views;
}

/** For each linked module, the modules that its requests lead to. */
const links = new WeakMap<Unit, readonly Unit[]>();

const followsNode = (unit: Unit): unit is Linkable =>
  'instantiate' in unit && Reflect.get(unit, 'interop') === 'node';
const instanceOf = (unit: Unit): EsInstance | undefined =>
  followsNode(unit) ? unit.instance : undefined;

/** The modules whose exports `unit` has through `export *`, at any depth. */
function starsOf(unit: Unit): Set<Unit> {
  const reached = new Set([unit]);
  for (const source of reached) {
    const requests = instanceOf(source)?.compiled.requests;
    for (const [index, target] of links.get(source)?.entries() ?? [])
      if (requests?.[index]?.isStar) reached.add(target);
  }
  reached.delete(unit);
  return reached;
}

/** Finds and compiles all that `root` imports, and binds the ES modules among them, before any is evaluated. */
function* link(root: Linkable): Steps {
  const found = new Map<Linkable, Unit[]>();
  const reached = new Set([root]);
  for (const unit of reached) {
    yield* unit.instantiate();
    if (!unit.instance || links.has(unit)) continue;
    if (unit.instance.ready) yield unit.instance.ready;
    const targets = unit.instance.compiled.requests.map(({ specifier }) => unit.request(specifier));
    found.set(unit, targets);
    for (const target of targets)
      if (followsNode(target) && target.state === 'new') reached.add(target);
  }
  // Another import may have linked some of them while this one waited.
  for (const [unit, targets] of found)
    if (links.has(unit)) found.delete(unit);
    else links.set(unit, targets);
  for (const [{ instance }, targets] of found) {
    for (const [index, target] of targets.entries())
      if (instanceOf(target)) instance?.bind(index, target.views('node'));
  }
  for (const unit of found.keys()) {
    for (const source of starsOf(unit))
      if (instanceOf(source)) unit.instance?.exportAll(source.views('node').named);
  }
  for (const unit of found.keys())
    checkNames(unit, target => [target, ...starsOf(target)].every(instanceOf));
}

/** Throws for an imported name that a module lacks. `isComplete` says whose names are all known by now. */
function checkNames(unit: Linkable, isComplete: (target: Unit) => boolean): void {
  // In TypeScript it may be a type, which a compiler that sees one file at a time cannot know.
  if (needsCompiler(unit.file)) return;
  for (const [index, target] of links.get(unit)?.entries() ?? []) {
    const { specifier = '', names = [] } = unit.instance?.compiled.requests[index] ?? {};
    if (names.length === 0 || !isComplete(target)) continue;
    const { named } = target.views('node');
    const missing = names.find(
      name => !(name in named) && (name !== 'default' || instanceOf(target)),
    );
    if (missing === undefined) continue;
    links.delete(unit);
    const message = `The requested module '${specifier}' does not provide an export named '${missing}'`;
    throw atImport(new SyntaxError(message), specifier, unit.file);
  }
}

/** Whether evaluating a linked module would wait. */
function awaits(root: Unit): boolean {
  const reached = new Set([root]);
  for (const unit of reached) {
    if (unit.state === 'done') continue;
    if (instanceOf(unit)?.ready) return true;
    for (const target of links.get(unit) ?? []) reached.add(target);
  }
  return false;
}

/** Evaluates an ES module as Node does. While one of its imports awaits, the later ones go ahead. */
export function* runLinked(unit: Linkable, instance: EsInstance, canWait: boolean): Steps {
  if (!links.has(unit)) {
    const linking = link(unit);
    if (canWait) yield* linking;
    else if (!linking.next().done) throw cannotWait(unit.file);
  }
  if (!canWait && awaits(unit)) throw cannotWait(unit.file);
  const targets = links.get(unit) ?? [];
  const bind = (target: Unit, index: number): void => instance.bind(index, unit.take(target));
  const pending = targets.flatMap((target, index) => {
    const evaluating = unit.need(target);
    if (!evaluating) bind(target, index);
    for (const other of evaluating ? [] : [target, ...target.cycle])
      if (other.state === 'running' && instanceOf(other)) unit.cycle.add(other);
    return evaluating ?? [];
  });
  if (pending.length > 0) {
    yield NativePromise.all(pending);
    targets.forEach(bind);
  }
  checkNames(unit, target => target.state === 'done');
  instance.seal();
  yield* instance.run(() => {
    throw new Error('A linked module asks for no import.');
  });
}
