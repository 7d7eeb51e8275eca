import type { TransformResult } from 'oxc-transform';
import type { SourceMap } from '../contract/scripts';
import { declaredFormat } from '../source/file-kind';
import { esbuild, oxcTransform } from '../source/libraries';
import { placed, positionAt } from '../source/places';
import { findNode, languageOf, parseAs } from '../syntax/parse';
import { DECORATOR_FUNCTION_NAMES, DECORATOR_FUNCTIONS } from './decorator-functions';
import type { Settings } from './settings';

/** JavaScript that Node 20 can run, in the module format of its source. */
export interface JavaScript {
  readonly code: string;
  readonly map: SourceMap;
}

/** All that decides what the compiler makes of a source. */
export interface Job {
  readonly file: string;
  readonly settings: Settings;
}

const TARGET = 'node20.19';
const DECLARES_REACT = /\b(?:import\s+(?:\*\s*as\s+)?|(?:const|let|var)\s+)React\b/;
/** An `@` or `accessor` outside a comment. This only spares most files a second parse. */
const MAY_DECORATE = /^(?!\s*(?:\*|\/[/*]))(?:.*[\s(])?(?:@[\w$(]|accessor )/m;

function jsxRuntime(source: string, { jsx }: Settings): 'classic' | 'automatic' {
  return jsx ?? (DECLARES_REACT.test(source) ? 'classic' : 'automatic');
}

function runOxc(
  source: string,
  job: Job,
  sourceType: 'module' | 'unambiguous' | 'commonjs',
): TransformResult {
  const { file, settings } = job;
  const runtime = jsxRuntime(source, settings);
  const { jsxFactory: pragma, jsxFragmentFactory: pragmaFrag } = settings;
  const lang = languageOf(file);
  const assignsFields = lang !== 'jsx' && !settings.useDefineForClassFields;
  return oxcTransform().transformSync(file, source, {
    lang,
    sourceType,
    target: TARGET,
    sourcemap: true,
    helpers: JSON.parse('{ "mode": "External" }'),
    assumptions: { setPublicClassFields: assignsFields },
    decorator: {
      legacy: settings.experimentalDecorators,
      emitDecoratorMetadata: settings.experimentalDecorators && settings.emitDecoratorMetadata,
      strictNullChecks: settings.strictNullChecks,
    },
    typescript: {
      onlyRemoveTypeImports: settings.verbatimModuleSyntax,
      removeClassFieldsWithoutInitializer: assignsFields,
      jsxPragma: pragma,
      jsxPragmaFrag: pragmaFrag,
    },
    jsx: {
      runtime,
      pure: false,
      throwIfNamespace: false,
      ...(runtime === 'classic'
        ? { pragma, pragmaFrag }
        : { importSource: settings.jsxImportSource }),
    },
  });
}

const firstError = ({ errors }: TransformResult): TransformResult['errors'][number] | undefined =>
  errors.find(({ severity }) => severity === 'Error');

/** Whether oxc left standard decorators as they were, or warned that it got something wrong. */
function isIncomplete({ code, errors, helpersUsed }: TransformResult, file: string): boolean {
  if (errors.some(({ message }) => /not supported|not yet/i.test(message))) return true;
  if (Object.keys(helpersUsed).some(name => !DECORATOR_FUNCTION_NAMES.includes(name))) return true;
  if (!MAY_DECORATE.test(code)) return false;
  const program = parseAs(code, file, 'js');
  return (
    findNode(program, ({ type }) => type === 'Decorator' || type === 'AccessorProperty') !==
    undefined
  );
}

function runEsbuild(source: string, { file, settings }: Job): JavaScript {
  const { jsx, emitDecoratorMetadata, strictNullChecks, ...compilerOptions } = settings;
  const { code, map } = esbuild().transformSync(source, {
    loader: languageOf(file),
    sourcefile: file,
    target: TARGET,
    sourcemap: 'external',
    sourcesContent: false,
    charset: 'utf8',
    jsx: jsxRuntime(source, settings) === 'classic' ? 'transform' : 'automatic',
    tsconfigRaw: { compilerOptions },
  });
  return { code, map: JSON.parse(map) };
}

/** Compiles TypeScript and JSX with oxc, or with esbuild for the few files that oxc cannot finish. */
export function toJavaScript(source: string, job: Job): JavaScript {
  const { file } = job;
  const first = runOxc(source, job, declaredFormat(file) === 'module' ? 'module' : 'unambiguous');
  const error = firstError(first);
  const result = error ? runOxc(source, job, 'commonjs') : first;
  if (error && firstError(result)) {
    // oxc counts in bytes here.
    const before = Buffer.from(source).subarray(0, error.labels[0]?.start ?? 0);
    throw placed(
      new SyntaxError(error.message),
      positionAt(file, source, before.toString().length),
    );
  }
  if (isIncomplete(result, file)) return runEsbuild(source, job);
  const { mappings = '', names = [] } = result.map ?? {};
  const decorates = Object.keys(result.helpersUsed).length > 0;
  const useStrict = /^["']use strict["']/.test(result.code) ? '"use strict";' : '';
  return {
    code: decorates ? `${useStrict}${DECORATOR_FUNCTIONS}\n${result.code}` : result.code,
    map: { version: 3, sources: [file], names, mappings: decorates ? `;${mappings}` : mappings },
  };
}
