import { loadConfig } from '@gunner/loader';
import { shown } from '../config/read-file';
import type { Values } from '../config/section';
import { modulesNamed } from './file-settings';
import { moduleOptionsOf } from './module-options';
import { type Configuration, withVitestVariables } from './read-project';
import { metaEnv } from './variables';

/** The `globalSetup` files of one configuration. They run once, however many projects need them. */
export class GlobalSetup {
  /** What tests get from `inject`. */
  readonly provided: Values;
  private readonly files: readonly string[];
  private readonly tearDowns: (() => unknown)[] = [];
  private started: Promise<void> | undefined;
  private users = 0;

  constructor(private readonly configuration: Configuration) {
    this.provided = { ...configuration.test.object('provide') };
    this.files = modulesNamed(configuration, 'globalSetup');
  }

  get isEmpty(): boolean {
    return this.files.length === 0;
  }

  start(): Promise<void> {
    this.users++;
    this.started ??= withVitestVariables(async () => {
      for (const file of this.files) await this.run(file);
    });
    return this.started;
  }

  /** Tears down when the last project that started it has ended. */
  async end(): Promise<void> {
    if (--this.users > 0) return;
    const errors: unknown[] = [];
    for (const tearDown of this.tearDowns.splice(0).reverse()) {
      await withVitestVariables(async () => tearDown()).catch(error => errors.push(error));
    }
    if (errors.length > 1) throw new AggregateError(errors, 'The global teardown failed.');
    if (errors.length > 0) throw errors[0];
  }

  private async run(file: string): Promise<void> {
    const { configuration, provided } = this;
    const { root, test } = configuration;
    const options = { ...moduleOptionsOf(configuration, true), meta: () => ({ env: metaEnv }) };
    const module = await loadConfig(file, options);
    const [setUp, tearDown] = module.default ? [module.default] : [module.setup, module.teardown];
    if (!setUp && !tearDown) {
      throw new Error(
        `${shown(file)} must export a function as its default, or setup or teardown.`,
      );
    }
    const config = { ...test.values, root };
    const project = {
      name: test.get('name') ?? '',
      config,
      globalConfig: config,
      provide(key: string, value: unknown): void {
        provided[key] = structuredClone(value);
      },
      getProvidedContext: () => provided,
      // Each run of the watch loop is a new process, which sets up again.
      onTestsRerun(): void {},
    };
    const callable = (value: unknown) => {
      if (typeof value === 'function') return value;
      throw new Error(`${shown(file)} exports a set-up or teardown that is not a function.`);
    };
    const returned = setUp && (await callable(setUp)(project));
    if (typeof returned === 'function') this.tearDowns.push(returned);
    else if (tearDown) this.tearDowns.push(() => callable(tearDown)());
  }
}
