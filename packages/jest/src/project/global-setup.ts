import { loadConfig } from '@gunner/loader';
import type { Options } from '../config/options';
import { moduleNamed } from '../config/packages';
import { loaderOptions } from '../modules/loader-options';
import type { ProjectSettings } from './project-settings';
import { withTestVariables } from './variables';

type Key = 'globalSetup' | 'globalTeardown';

/** Makes the global set-ups and teardowns of one run. A module that projects share is called once. */
export function globalHooks(outer: Options) {
  const called = new Set<string>();

  return (key: Key, options: Options, { modules, runner }: ProjectSettings) => {
    const paths = [outer, options].flatMap(each => {
      const name = each.text(key);
      return name ? moduleNamed(each, key, name) : [];
    });
    return () =>
      withTestVariables(async () => {
        for (const path of paths) {
          if (called.has(`${key} ${path}`)) continue;
          called.add(`${key} ${path}`);
          const variant = { conditions: ['node'], nativeModules: /\.m[jt]s$/.test(path) };
          const exported = (await loadConfig(path, await loaderOptions(modules, runner, variant)))
            .default;
          const hook = Object(exported).default ?? exported;
          if (typeof hook !== 'function')
            throw new TypeError(`${key} ${path} must export a function.`);
          await hook(
            { ...outer.fields, rootDir: outer.root },
            { ...options.fields, rootDir: options.root },
          );
        }
      });
  };
}
