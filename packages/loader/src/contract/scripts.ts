/** A source map of version 3. */
export interface SourceMap {
  readonly version: number;
  readonly sources: readonly (string | null)[];
  readonly sourcesContent?: readonly (string | null)[] | undefined;
  readonly sourceRoot?: string | undefined;
  readonly names: readonly string[];
  readonly mappings: string;
}

/** A place in a file. Lines and columns count from 1, as in a stack. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A script that the loader gave to V8. */
export interface Script {
  readonly file: string;
  /** The very text that V8 has, so that its offsets need no correction. */
  readonly code: string;
  /** From `code` to the source. Undefined if `code` is the source. */
  sourceMap(): SourceMap | undefined;
}
