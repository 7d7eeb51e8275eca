import type { Fields } from '../config/options';

/** How our compiler must be set to do a transformer's work. */
export interface StandIn {
  /** `false` for a transformer that reads none. */
  readonly tsconfig?: string | false | undefined;
  /** Whether an import is evaluated where it stands, and not ahead of all other code. */
  readonly importsInPlace?: boolean;
  /** With `false`, a default import is always the key `default`. */
  readonly esModuleInterop?: boolean;
  readonly compilerOptions: Fields;
  /** What the transformer would have checked. */
  readonly notice?: string | undefined;
}

/** What a transformer does that our compiler does not, such as `the Babel plugin macros`. */
export interface Extra {
  readonly extra: string;
  /** Used if the transformer is not installed, where the difference seldom shows. */
  readonly fallback?: StandIn;
}

/** The `compilerOptions` for JSX options in the form that Babel and SWC share. */
export function jsxOptions({ runtime, importSource, pragma, pragmaFrag }: Fields): Fields {
  return runtime === 'automatic'
    ? { jsx: 'react-jsx', jsxImportSource: importSource }
    : { jsx: 'react', jsxFactory: pragma, jsxFragmentFactory: pragmaFrag };
}
