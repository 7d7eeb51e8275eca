import type { Program } from 'oxc-parser';
import type { CompileOptions } from '../contract/options';
import type { SourceMap } from '../contract/scripts';
import { cached } from '../source/disk-cache';
import { needsCompiler } from '../source/file-kind';
import { compilerVersion } from '../source/libraries';
import { parseAs } from '../syntax/parse';
import { survey } from '../syntax/survey';
import type { Shift } from './edits';
import { loosenMetadataImports } from './metadata-imports';
import { settingsFor } from './settings';
import { toFunction, type Wrapped, type Wrapping } from './to-function';
import { type JavaScript, type Job, toJavaScript } from './to-javascript';

/** A module that is ready for V8. */
export interface Compiled extends Wrapped {
  /** From the text before it was wrapped to the source, if a compiler came between them. */
  readonly map?: SourceMap | undefined;
}

function keyOf(job: Job | undefined, ...rest: unknown[]): string {
  return JSON.stringify([job && compilerVersion(), job, ...rest]);
}

/** `#!` is valid only at the very start, where the wrapper goes. */
const withoutHashbang = (source: string): string =>
  source.startsWith('#!') ? `//${source.slice(2)}` : source;

function jobFor(file: string, options: CompileOptions): Job {
  return { file, settings: settingsFor(file, options) };
}

/** Compiles TypeScript or JSX, and leaves its `import` and `export` for Node. */
export function compileForNode(
  file: string,
  source: string,
): JavaScript & { readonly shifts?: readonly Shift[] } {
  const job = jobFor(file, {});
  return cached(keyOf(job), source, () => {
    const { code, map } = toJavaScript(withoutHashbang(source), job);
    return code.includes('.decorateMetadata(')
      ? { ...loosenMetadataImports(code, file), map }
      : { code, map };
  });
}

function parseJavaScript(code: string, file: string, { isModule }: Wrapping): Program {
  return parseAs(code, file, 'jsx', isModule ? ['module'] : undefined);
}

/** Compiles any module into the text of a function. `allowsJsx` allows JSX in a file named `.js`. */
export function compile(
  file: string,
  written: string,
  wrapping: Wrapping,
  options: CompileOptions,
  allowsJsx = false,
): Compiled {
  const source = withoutHashbang(written);
  const compileWith = (job: Job): Compiled =>
    cached(keyOf(job, wrapping), source, () => {
      const { code, map } = toJavaScript(source, job);
      const program = parseJavaScript(code, file, wrapping);
      return { ...toFunction(code, program, survey(program), wrapping), map };
    });
  if (needsCompiler(file)) return compileWith(jobFor(file, options));

  // Only JSX makes JavaScript depend on a tsconfig, and only the parser can tell that there is some.
  const plain = cached(keyOf(undefined, file, wrapping, allowsJsx), source, () => {
    const program = allowsJsx
      ? parseJavaScript(source, file, wrapping)
      : parseAs(source, file, 'js', wrapping.isModule ? ['module'] : undefined);
    const found = survey(program);
    return found.hasJsx ? null : toFunction(source, program, found, wrapping);
  });
  return plain ?? compileWith(jobFor(file, options));
}
