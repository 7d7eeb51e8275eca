import { setVariables } from '@gunner/front-end';
import type { Section, Values } from '../config/section';
import type { Configuration } from './read-project';

/** `define`, split as Vitest does it: tests can change and stub what is a variable. */
export function definitionsOf(config: Section): {
  readonly env: Values;
  readonly globals: Values;
  readonly replaced: Record<string, string>;
} {
  const [env, globals]: [Values, Values] = [{}, {}];
  const replaced: Record<string, string> = {};
  for (const [key, given] of Object.entries(config.object('define') ?? {})) {
    const code = typeof given === 'string' ? given : String(JSON.stringify(given));
    const variable = /^(?:import\.meta|process)\.env\.(.+)/.exec(key)?.[1];
    try {
      const value: unknown = JSON.parse(code);
      if (variable) env[variable] = value;
      else if (key === 'process.env') Object.assign(env, value);
      else if (!key.includes('.')) globals[key] = value;
      else if (key !== 'import.meta.vitest') replaced[key] = code;
    } catch {
      // It is an expression, and not a value.
      if (key !== 'import.meta.vitest') replaced[key] = code;
    }
  }
  return { env, globals, replaced };
}

/** Sets the variables that a test file of Vitest's finds in `process.env`. Gives the undo. */
export function setVitestVariables({ config, test, env }: Configuration, ssr: boolean): () => void {
  const production = process.env.NODE_ENV === 'production';
  const worker = process.env.GUNNER_WORKER_ID ?? '1';
  const variables = Object.entries({
    VITEST: 'true',
    TEST: 'true',
    VITEST_MODE: 'RUN',
    VITEST_POOL_ID: worker,
    VITEST_WORKER_ID: worker,
    NODE_ENV: process.env.NODE_ENV ?? 'test',
    DEV: production ? '' : '1',
    PROD: production ? '1' : '',
    SSR: ssr ? '1' : '',
    ...env,
    ...definitionsOf(config).env,
    ...test.object('env'),
  });
  return setVariables(Object.fromEntries(variables.map(([name, value]) => [name, String(value)])));
}

const FLAGS: readonly unknown[] = ['DEV', 'PROD', 'SSR'];

/** `import.meta.env`: a view of `process.env` in which three variables are booleans. */
export const metaEnv: object = new Proxy(
  {},
  {
    get: (_, name) =>
      FLAGS.includes(name)
        ? Boolean(Reflect.get(process.env, name))
        : Reflect.get(process.env, name),
    set: (_, name, value) =>
      Reflect.set(process.env, name, FLAGS.includes(name) ? (value ? '1' : '') : value),
    has: (_, name) => name in process.env,
    deleteProperty: (_, name) => Reflect.deleteProperty(process.env, name),
    ownKeys: () => Reflect.ownKeys(process.env),
    getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(process.env, name),
  },
);
