import type { FrontEnd } from '@gunner/front-end';
import { defaultExport, loadModule, resolveFrom } from '../load/load-module';
import { messageOf, suggest, UsageError } from '../settings/usage-error';

const DEFINES_TESTS = ['*', 'default', 'Gunner', 'Suite'];

/** Gunner's own API needs nothing of the command, so this only says which files use it. */
export const gunnerApi: FrontEnd = {
  name: 'gunner',
  title: 'Gunner',
  imports: [
    'gunner',
    'gunner/legacy',
    ...['runner', 'core', 'core/legacy'].flatMap(entry => [`gunner/${entry}`, `@gunner/${entry}`]),
  ],
  claims: ({ names }) => names.some(name => DEFINES_TESTS.includes(name)),
};

let builtIn: readonly FrontEnd[] | undefined;

/** The front ends that come with the command. These are descriptions, which load their APIs on demand. */
export function builtInFrontEnds(): readonly FrontEnd[] {
  builtIn ??= [
    gunnerApi,
    require('@gunner/tape/plugin').plugin,
    require('@gunner/japa/plugin').plugin,
    require('@gunner/jest/plugin').plugin,
    require('@gunner/vitest/plugin').plugin,
    require('@gunner/mocha/plugin').plugin,
    require('@gunner/node-test/plugin').plugin,
  ];
  return builtIn;
}

export const titleOf = ({ title, name }: FrontEnd): string => title ?? name;

function isFrontEnd(value: unknown): value is FrontEnd {
  const { name, load, configure, standIns }: Record<string, unknown> = Object(value);
  const isMethod = (member: unknown): boolean => ['function', 'undefined'].includes(typeof member);
  return (
    typeof value === 'object' &&
    typeof name === 'string' &&
    [load, configure].every(isMethod) &&
    (load ?? standIns) !== undefined
  );
}

/** The front end that `--api` names: a built-in one, a package or a file. */
export async function frontEndNamed(name: string, cwd: string): Promise<FrontEnd> {
  const known = builtInFrontEnds();
  const found = known.find(frontEnd => frontEnd.name === name.replace(':', '-'));
  if (found) return found;

  const path = resolveFrom(cwd, `${name}/plugin`) ?? resolveFrom(cwd, name);
  if (!path) {
    const names = known.map(frontEnd => frontEnd.name);
    const all = `Use ${names.join(', ')}, an installed package or a path.`;
    throw new UsageError(`Unknown API "${name}". ${suggest(name, names, all)}`);
  }
  let exported: unknown;
  try {
    exported = defaultExport(await loadModule(path));
  } catch (thrown) {
    throw new UsageError(`The API "${name}" could not be loaded: ${messageOf(thrown)}`);
  }
  if (isFrontEnd(exported)) return exported;
  throw new UsageError(
    `The API "${name}" is not a front end. Its default export must be an object with a name and a load function.`,
  );
}
