import { existsSync, readdirSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { Package } from './front-end';
import { isSettable, settableIn } from './variables';

/** One command that `npm test` would run. */
export interface ScriptCommand {
  /** The name of the script that holds it. */
  readonly script: string;
  /** The program and its arguments, without quotes, and with globs expanded as `sh` would. */
  readonly words: readonly string[];
  /** The assignments before it, such as `NODE_ENV=test`. */
  readonly variables: readonly string[];
  /** Those of them that need no shell and that a running process can still set, by name. */
  readonly env: Readonly<Record<string, string>>;
  /** False if only a shell can tell what it does: it has a `$` or a backquote, or its script has `||`, `if` or `cd`. */
  readonly literal: boolean;
}

const TOKEN =
  /\d?>&?\s*\S+|[;&|\n]+|(?:\$\([^)]*\)|`[^`]*`|'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s;&|'"\\>])+/g;
const QUOTED = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g;
const ASSIGNMENT = /^\w+=/;
const BRANCHES_OR_MOVES = /\|\|(?!\s*(?:true|exit)\b)|(?:^|[;&(]\s*)(?:cd|if)\s/;

/** To `sh`, `**` is `*`. So a glob without quotes finds fewer files than the runner would. */
function expand(glob: string, root: string): string[] {
  let paths = [glob.startsWith('/') ? '/' : ''];
  for (const part of glob.split('/').filter(Boolean)) {
    const source = part
      .replace(/[.+^$(){}|]/g, '\\$&')
      .replace(/\*+/g, '.*')
      .replaceAll('?', '.');
    const namesIn = (folder: string): string[] => {
      if (!/[*?]/.test(part)) return [part];
      try {
        const pattern = new RegExp(`^(?!\\.)${source}$`);
        return readdirSync(resolve(root, folder)).filter(name => pattern.test(name));
      } catch {
        return [];
      }
    };
    paths = paths.flatMap(folder => namesIn(folder).map(name => posix.join(folder, name)));
  }
  const found = paths.filter(path => existsSync(resolve(root, path)));
  return found.length > 0 ? found.sort() : [glob];
}

function wordsOf(token: string, root: string): string[] {
  const word = token.replace(
    QUOTED,
    (_, single?: string, double?: string, escaped?: string) =>
      single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? '',
  );
  return /[*?]/.test(token.replace(QUOTED, '')) ? expand(word, root) : [word];
}

function split(text: string): string[][] {
  const commands: string[][] = [[]];
  for (const token of text.match(TOKEN) ?? []) {
    if (/^[;&|\n]/.test(token)) commands.push([]);
    else if (!/^\d?>/.test(token)) commands.at(-1)?.push(token);
  }
  return commands.filter(tokens => tokens.length > 0);
}

/** The scripts that a command runs, and the arguments that it adds to them. */
function scriptsCalled(
  [program = '', ...args]: readonly string[],
  known: readonly string[],
): [string[], string[]] {
  const words = args.filter(word => !word.startsWith('-'));
  if (/^(?:run-[sp]|npm-run-all)$/.test(program)) {
    const matching = (word: string): string[] =>
      word.endsWith('*') ? known.filter(name => name.startsWith(word.replace(/\*+$/, ''))) : [word];
    return [words.flatMap(matching), []];
  }
  if (!/^(?:npm|pnpm|yarn)$/.test(program)) return [[], []];
  const name = words.find(word => word !== 'run' && word !== 'run-script') ?? '';
  return [[name], args.includes('--') ? args.slice(args.indexOf('--') + 1) : []];
}

function allCommands({ root, manifest }: Package): ScriptCommand[] {
  const scripts = new Map(Object.entries(Object(manifest.scripts)));
  const read = (script: string, callers: readonly string[], added: string[]): ScriptCommand[] => {
    const text = scripts.get(script);
    if (typeof text !== 'string' || callers.includes(script)) return [];
    const isPlain = !BRANCHES_OR_MOVES.test(text.replace(QUOTED, ''));
    return split(text).flatMap((tokens, index, all) => {
      const whole = tokens.flatMap(token => wordsOf(token, root));
      if (/^(?:cross-env|env)$/.test(whole[0] ?? '')) whole.shift();
      const start = Math.max(
        0,
        whole.findIndex(word => !ASSIGNMENT.test(word)),
      );
      const words = [...whole.slice(start), ...(index === all.length - 1 ? added : [])];
      const variables = whole.slice(0, start);
      const [names, args] = scriptsCalled(words, [...scripts.keys()]);
      const called = names.flatMap(name => read(name, [...callers, script], args));
      if (called.length > 0) {
        return called.map(inner => ({
          ...inner,
          variables: [...variables, ...inner.variables],
          env: { ...settableIn(variables), ...inner.env },
          literal: isPlain && inner.literal,
        }));
      }
      const expands = (token: string): boolean =>
        !ASSIGNMENT.test(token) && /[$`]/.test(token.replace(/'[^']*'/g, ''));
      return [
        {
          script,
          words,
          variables,
          env: settableIn(variables),
          literal: isPlain && !tokens.some(expands),
        },
      ];
    });
  };
  return read('test', [], []);
}

/**
 * The commands of a package's `test` script, with those of the scripts that it runs in their place.
 * Given a `runner`, only those that start it and can be read, with a notice of what is passed over.
 */
export function testCommands(
  pkg: Package,
  runner?: {
    readonly title: string;
    /** The caller sets each command's `env`, so those variables need no notice. */
    readonly setsEnv?: boolean | undefined;
    isStartedBy(words: readonly string[]): boolean;
    notice(text: string): void;
  },
): ScriptCommand[] {
  if (!runner) return allCommands(pkg);
  const { title, notice, setsEnv } = runner;
  const own = allCommands(pkg).filter(({ words }) => runner.isStartedBy(words));
  for (const { script, variables, literal } of own) {
    const unset = variables
      .filter(variable => !(setsEnv && isSettable(variable)))
      .filter(variable => !(variable.replace(/=.*/s, '') in process.env));
    if (!literal) {
      notice(
        `The flags for ${title} in the script "${script}" are not read, since only a shell can tell what it does.`,
      );
    } else if (unset.length > 0) {
      notice(
        `The script "${script}" sets ${unset.join(' ')} for ${title}. Set that for gunner too.`,
      );
    }
  }
  return own.filter(({ literal }) => literal);
}
