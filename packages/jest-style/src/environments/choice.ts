import { readSource } from '@gunner/loader';
import type { Runner } from '../file/differences';
import type { FileSettings } from '../file/settings';
import { differencesOf } from './differences';

type Options = Readonly<Record<string, unknown>>;

/** The environment that a test file asks for. */
export interface Choice {
  /** `node`, `jsdom`, `happy-dom`, or a custom one's name or path. */
  readonly name: string;
  /** The options of this environment alone. */
  readonly options: Options;
  /** The options in the form of the runner's configuration. */
  readonly allOptions: Options;
  /** Those of the opening comment, such as `jest-environment`, each with its text. */
  readonly pragmas: Readonly<Record<string, string>>;
}

const PACKAGES: Readonly<Record<string, string>> = {
  'jest-environment-node': 'node',
  'jest-environment-jsdom': 'jsdom',
  '@happy-dom/jest-environment': 'happy-dom',
};
/** Presets give an environment as the path of its package's entry. */
const PACKAGE_OF_PATH = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//;

function builtInName(name: string): string | undefined {
  return PACKAGES[PACKAGE_OF_PATH.exec(name.replaceAll('\\', '/'))?.[1] ?? name];
}

function openingPragmas(source: string): Record<string, string> {
  const comment = /^\s*\/\*([\s\S]*?)\*\//.exec(source)?.[1] ?? '';
  const lines = comment.replace(/^[ \t]*\*/gm, '');
  // A pragma's text goes on to the next pragma or empty line.
  const found = lines.matchAll(/^\s*@(\S+)[ \t]*(.*(?:\r?\n[ \t]*[^@\s].*)*)/gm);
  return Object.fromEntries([...found].map(([, name, text = '']) => [name, text.trim()]));
}

function pragmasAnywhere(source: string): Record<string, string> {
  const name = /@(?:vitest|jest)-environment\s+([\w-]+)\b/.exec(source)?.[1];
  const options = /@(?:vitest|jest)-environment-options\s+(.+)/.exec(source)?.[1];
  return {
    ...(name && { 'jest-environment': name }),
    ...(options && { 'jest-environment-options': options.replace(/\*\/\s*$/, '') }),
  };
}

function parseOptions(text: string | undefined, path: string): Options | undefined {
  try {
    return text === undefined ? undefined : Object(JSON.parse(text));
  } catch (cause) {
    throw new Error(`The environment options in the comment of ${path} must be JSON.`, { cause });
  }
}

export function chooseEnvironment(path: string, runner: Runner, settings: FileSettings): Choice {
  const differences = differencesOf(runner);
  const pragmas = (differences.pragmasAnywhere ? pragmasAnywhere : openingPragmas)(
    readSource(path),
  );
  const asked = pragmas['jest-environment']?.split(/\s/)[0] || settings.environment || 'node';
  const name = builtInName(asked) ?? asked;
  const configured = settings.environmentOptions ?? {};
  const own = parseOptions(pragmas['jest-environment-options'], path);

  if (!differences.optionsByEnvironment) {
    const options = { ...configured, ...own };
    return { name, options, allOptions: options, pragmas };
  }
  const key = name === 'happy-dom' ? 'happyDOM' : name;
  const options: Options = own ?? Object(configured[key]);
  return { name, options, allOptions: { ...configured, [key]: options }, pragmas };
}
