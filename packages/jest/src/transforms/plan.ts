import { type Fields, fieldsAt, type Options } from '../config/options';
import { findModule, moduleNamed } from '../config/packages';
import { standInForBabel } from './babel';
import type { Extra, StandIn } from './stand-in';
import { standInForSwc } from './swc';
import { standInForTsJest } from './ts-jest';

/** One entry of `transform`. */
export interface TransformRule {
  readonly pattern: string;
  /** The transformer to call. Without one, our compiler does its work. */
  readonly module?: string;
  readonly options?: Fields;
}

/** How a project's files are compiled. */
export interface TransformPlan {
  /** The first that matches a file is used. */
  readonly rules: readonly TransformRule[];
  readonly ignored: readonly string[];
  readonly tsconfig: string | false | undefined;
  readonly importsInPlace: boolean;
  readonly esModuleInterop: boolean;
  readonly compilerOptions: Fields;
}

type Judge = (options: Options, given: Fields) => StandIn | Extra | Promise<StandIn | Extra>;

const STOOD_IN_FOR: Readonly<Record<string, Judge>> = {
  'babel-jest': standInForBabel,
  'ts-jest': standInForTsJest,
  'ts-jest/legacy': standInForTsJest,
  '@swc/jest': standInForSwc,
};

/** Presets give a transformer as the path of its package's entry. */
const packageOf = (name: string): string =>
  /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(name.replaceAll('\\', '/'))?.[1] ?? name;

/** Jest brings babel-jest along, so a project need not name it as a dependency. */
function findTransformer(options: Options, name: string): string | undefined {
  const chain = ['jest', '@jest/core', 'jest-config', name];
  return findModule(options.root, options.rooted(name)) ?? findModule(options.root, ...chain);
}

async function planEntry(options: Options, pattern: string, entry: unknown) {
  const [name, own] = [entry].flat();
  if (typeof name !== 'string') {
    throw options.error('transform', `must give a module's name for ${pattern}.`);
  }
  const given = fieldsAt(own);
  const calling = (module: string) => ({ rule: { pattern, module, options: given } });
  const judged = await STOOD_IN_FOR[packageOf(name)]?.(options, given);
  if (!judged) return calling(moduleNamed(options, 'transform', name));
  if (!('extra' in judged)) return { rule: { pattern }, standIn: judged };

  const module = findTransformer(options, name);
  if (module) return calling(module);
  if (judged.fallback) return { rule: { pattern }, standIn: judged.fallback };
  throw options.error(
    'transform',
    `needs ${name} itself, for ${judged.extra}. Install it: npm install --save-dev ${name}`,
  );
}

const withoutUnset = (fields: Fields) =>
  Object.entries(fields).filter(([, value]) => value !== undefined);

/** Decides for each transformer whether our compiler stands in for it, or it is called. */
export async function planTransforms(options: Options, notice: (text: string) => void) {
  const table = options.object('transform') ?? { '\\.[jt]sx?$': 'babel-jest' };
  const patterns = options.patterns('transform', Object.keys(table)) ?? [];
  const entries = Object.values(table);
  const planned: { rule: TransformRule; standIn?: StandIn }[] = await Promise.all(
    patterns.map((pattern, index) => planEntry(options, pattern, entries[index])),
  );
  const standIns = planned.flatMap(({ standIn }) => standIn ?? []);
  for (const standIn of standIns) if (standIn.notice) notice(standIn.notice);

  // All files share the compiler's settings, so the transformer of TypeScript has the last word.
  const typeScript = planned.find(({ rule }) =>
    new RegExp(rule.pattern).test('/src/a.ts'),
  )?.standIn;
  const ordered = typeScript ? [...standIns, typeScript] : standIns;
  return {
    rules: planned.map(({ rule }) => rule),
    ignored: options.patterns('transformIgnorePatterns') ?? ['/node_modules/', '\\.pnp\\.[^/]+$'],
    tsconfig: ordered.at(-1)?.tsconfig,
    importsInPlace: typeScript?.importsInPlace ?? false,
    esModuleInterop: typeScript?.esModuleInterop ?? true,
    compilerOptions: Object.fromEntries(
      ordered.flatMap(each => withoutUnset(each.compilerOptions)),
    ),
  } satisfies TransformPlan;
}
