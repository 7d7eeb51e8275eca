import type { CompileOptions } from '../contract/options';
import { compilerOptionsFor } from '../resolve/tsconfig';

/** What a file's tsconfig and the front end say about compiling it, with every default filled in. */
export interface Settings {
  readonly experimentalDecorators: boolean;
  readonly emitDecoratorMetadata: boolean;
  readonly strictNullChecks: boolean;
  readonly useDefineForClassFields: boolean;
  readonly verbatimModuleSyntax: boolean;
  /** Undefined leaves it to the file: classic if it declares `React`. */
  readonly jsx: 'classic' | 'automatic' | undefined;
  readonly jsxFactory: string | undefined;
  readonly jsxFragmentFactory: string | undefined;
  readonly jsxImportSource: string | undefined;
}

function tsconfigOf(file: string, options: CompileOptions): object | undefined {
  return options.tsconfig === false ? undefined : compilerOptionsFor(file, options.tsconfig);
}

export function settingsFor(file: string, options: CompileOptions): Settings {
  const tsconfig = tsconfigOf(file, options);
  const given: Record<string, unknown> = { ...tsconfig, ...options.compilerOptions };
  const flag = (name: string): boolean | undefined =>
    typeof given[name] === 'boolean' ? given[name] : undefined;
  const text = (name: string): string | undefined =>
    typeof given[name] === 'string' ? given[name] : undefined;
  const target =
    text('target') ?? (!tsconfig || /^node./i.test(text('module') ?? '') ? 'esnext' : 'es5');
  const isClassic = text('jsx') ? /^react$/i.test(text('jsx') ?? '') : text('jsxFactory');
  const isAutomatic = text('jsx') ?? text('jsxImportSource');
  return {
    experimentalDecorators: flag('experimentalDecorators') ?? false,
    emitDecoratorMetadata: flag('emitDecoratorMetadata') ?? false,
    strictNullChecks: flag('strictNullChecks') ?? flag('strict') ?? false,
    useDefineForClassFields:
      flag('useDefineForClassFields') ?? !/^es(?:\d|201\d|202[01])$/i.test(target),
    verbatimModuleSyntax: flag('verbatimModuleSyntax') ?? flag('preserveValueImports') ?? false,
    jsx:
      isClassic || (text('jsx') === 'preserve' && text('jsxFactory'))
        ? 'classic'
        : isAutomatic
          ? 'automatic'
          : undefined,
    jsxFactory: text('jsxFactory'),
    jsxFragmentFactory: text('jsxFragmentFactory'),
    jsxImportSource: text('jsxImportSource'),
  };
}
