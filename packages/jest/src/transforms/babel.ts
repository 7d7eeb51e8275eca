import { existsSync } from 'node:fs';
import { exportOf } from '../config/config-file';
import { type Fields, fieldsAt, type Options } from '../config/options';
import { manifestIn } from '../config/packages';
import { type Extra, jsxOptions, type StandIn } from './stand-in';

const CONFIG_FILES = ['.babelrc'].concat(
  ['js', 'cjs', 'mjs', 'json', 'ts', 'cts', 'mts'].flatMap(end => [
    `babel.config.${end}`,
    `.babelrc.${end}`,
  ]),
);

/** Keys that say nothing about what the code is turned into. */
const PLAIN_KEYS =
  /^(?:\$schema|presets|plugins|env|targets|sourceType|sourceMaps?|retainLines|comments|compact|babelrc|configFile)$/;
const USUAL_PRESET = /^@babel\/(?:preset-)?(env|react|typescript)$/;
/** Plugins that only turn today's JavaScript into yesterday's. */
const USUAL_PLUGIN =
  /^(?:(?:babel-plugin-)?dynamic-import-node|@babel\/(?:plugin-)?(?:syntax-(?:dynamic-import|import-meta|jsx)|(?:transform|proposal)-(?:runtime|modules-commonjs|class-properties|private-methods|private-property-in-object|object-rest-spread|optional-chaining|nullish-coalescing-operator|numeric-separator|export-namespace-from)))$/;

/** What a configuration function is given. One that needs more of it is left to Babel. */
const API = {
  version: '7.0.0',
  assertVersion() {},
  cache: Object.assign(() => {}, { forever() {}, never() {}, using() {}, invalidate() {} }),
  caller: (ask: (caller: Fields) => unknown) => ask({ name: 'babel-jest' }),
  env(wanted?: string | string[] | ((name: string) => unknown)): unknown {
    if (typeof wanted === 'function') return wanted(environmentName());
    return wanted === undefined ? environmentName() : [wanted].flat().includes(environmentName());
  },
};

const environmentName = (): string => process.env.BABEL_ENV || process.env.NODE_ENV || 'test';

/** Every configuration that applies, the weakest first. */
async function configsOf(options: Options, given: Fields): Promise<Fields[]> {
  const named = typeof given.configFile === 'string' ? [given.configFile] : [];
  const found = CONFIG_FILES.filter(name =>
    name.startsWith('.') ? given.babelrc !== false : given.configFile === undefined,
  );
  const files = [...named, ...found].map(name => options.path(name)).filter(existsSync);
  const exported = await Promise.all(files.map(exportOf));
  return [...exported, manifestIn(options.root).babel, given]
    .map(config => (typeof config === 'function' ? config(API) : config))
    .flatMap(config => [fieldsAt(config), fieldsAt(config, 'env', environmentName())]);
}

/** The presets or plugins of all configurations, each with its options. */
function entriesOf(configs: Fields[], key: string): [string, Fields][] {
  return configs
    .flatMap(config => [config[key] ?? []].flat())
    .map(entry => [entry].flat())
    .map(([name, own]) => [typeof name === 'string' ? name : 'given as code', fieldsAt(own)]);
}

export async function standInForBabel(options: Options, given: Fields): Promise<StandIn | Extra> {
  const configs = await configsOf(options, given).catch(() => undefined);
  if (!configs) return { extra: 'a configuration that only Babel can read' };
  const [presets, plugins] = [entriesOf(configs, 'presets'), entriesOf(configs, 'plugins')];

  const key = configs.flatMap(Object.keys).find(each => !PLAIN_KEYS.test(each));
  if (key) return { extra: `the Babel option ${key}` };
  const preset = presets.find(([name]) => !USUAL_PRESET.test(name));
  if (preset) return { extra: `the Babel preset ${preset[0]}` };
  const plugin = plugins.find(([name]) => !USUAL_PLUGIN.test(name));
  if (plugin) return { extra: `the Babel plugin ${plugin[0]}` };

  const usual = new Map(presets.map(([name, own]) => [USUAL_PRESET.exec(name)?.[1], own]));
  const [env, react, typescript] = ['env', 'react', 'typescript'].map(name => usual.get(name));
  const compilerOptions = {
    ...(react && jsxOptions(react)),
    ...(typescript && {
      useDefineForClassFields: typescript.allowDeclareFields === true,
      verbatimModuleSyntax: typescript.onlyRemoveTypeImports === true,
    }),
  };
  const standIn: StandIn = { compilerOptions, tsconfig: typescript && false };
  const targets = env?.targets ?? configs.findLast(config => config.targets)?.targets;
  if (!env || /node|esmodules/.test(JSON.stringify(targets ?? ''))) return standIn;
  // There `const` is `var` and a class is a function, and a mock's factory may depend on that.
  return { extra: 'a target older than Node', fallback: standIn };
}
