import { pathToFileURL } from 'node:url';
import type { SourceMapSegment, TraceMap } from '@jridgewell/trace-mapping';
import type { Shift } from '../compile/edits';
import type { Position, Script, SourceMap } from '../contract/scripts';
import { remapping, traceMapping } from '../source/libraries';
import { once } from '../source/once';
import { LINE_END } from '../source/places';

/** How a script came from its source. */
export interface Derivation {
  readonly file: string;
  readonly source: string;
  readonly code: string;
  /** The loader's own edits, which came last. */
  readonly shifts?: readonly Shift[] | undefined;
  /** The maps of the steps before those, the latest first. */
  readonly maps?: readonly SourceMap[] | undefined;
}

function traceMapOf({ mappings, names }: SourceMap): TraceMap {
  return new (traceMapping().TraceMap)({
    version: 3,
    sources: ['source'],
    names: [...names],
    mappings,
  });
}

/** Whether something in this process reads source maps from the scripts themselves. */
export function isObserved(): boolean {
  const { GUNNER_INSPECT, NODE_V8_COVERAGE, NYC_CONFIG } = process.env;
  if (GUNNER_INSPECT || NODE_V8_COVERAGE || NYC_CONFIG) return true;
  return (
    process.features.inspector && process.getBuiltinModule('node:inspector').url() !== undefined
  );
}

/** A script, and the way back to its source. Maps are decoded and joined only when they are needed. */
export class MappedScript implements Script {
  readonly file: string;
  readonly code: string;
  readonly #derivation: Derivation;
  readonly #traceMaps = once(() => (this.#derivation.maps ?? []).map(traceMapOf));
  readonly #shiftsByLine = once(() => {
    const byLine: Shift[][] = [];
    for (const shift of this.#derivation.shifts ?? [])
      byLine[shift[0]] = [...(byLine[shift[0]] ?? []), shift];
    return byLine;
  });

  constructor(derivation: Derivation, inlinesMap: boolean = isObserved()) {
    this.#derivation = derivation;
    this.file = derivation.file;
    const map = inlinesMap ? this.sourceMap() : undefined;
    const encoded = map && Buffer.from(JSON.stringify(map)).toString('base64');
    // In two parts, or tools would take this line for the map of the loader itself.
    const comment = ['\n//# source', `MappingURL=data:application/json;base64,${encoded}`].join('');
    this.code = map ? derivation.code + comment : derivation.code;
  }

  get isMapped(): boolean {
    return this.#derivation.code !== this.#derivation.source;
  }

  /** The column before the loader's edits, or undefined in text that the loader added. Both count from 0. */
  #columnBeforeEdits(line: number, column: number): number | undefined {
    const shift = this.#shiftsByLine()[line]?.findLast(([, start]) => start <= column);
    if (!shift) return column;
    const [, start, inputColumn, kind] = shift;
    if (kind === 'added') return undefined;
    return kind === 'replaced' ? inputColumn : inputColumn + column - start;
  }

  originalPosition(position: Position): Position {
    let line = position.line - 1;
    let column = this.#columnBeforeEdits(line, position.column - 1) ?? 0;
    for (const map of this.#traceMaps()) {
      const { traceSegment, decodedMappings } = traceMapping();
      const segment = traceSegment(map, line, column) ?? decodedMappings(map)[line]?.[0];
      if (segment && segment.length !== 1) [, , line, column] = segment;
    }
    return { file: this.file, line: line + 1, column: column + 1 };
  }

  /** The loader's edits as a source map, with a segment for each token. */
  #editMap(): SourceMap {
    const { code, source, maps = [] } = this.#derivation;
    const lines = code
      .split(LINE_END)
      .slice(0, maps.length > 0 ? -1 : source.split(LINE_END).length);
    const mappings = lines.map((text, line) =>
      Array.from(text.matchAll(/[\w$]+|\S/g), ({ index }): SourceMapSegment => {
        const column = this.#columnBeforeEdits(line, index);
        return column === undefined ? [index] : [index, 0, line, column];
      }),
    );
    const map = { version: 3 as const, sources: [this.file], names: [] };
    const { encodedMappings, presortedDecodedMap } = traceMapping();
    return { ...map, mappings: encodedMappings(presortedDecodedMap({ ...map, mappings })) };
  }

  sourceMap(): SourceMap | undefined {
    if (!this.isMapped) return undefined;
    const { source, shifts, maps = [] } = this.#derivation;
    const steps = shifts ? [this.#editMap(), ...maps] : maps;
    const [first, second] = steps;
    if (!first) return undefined;
    const joined = second ? remapping()(steps.map(traceMapOf), () => null) : first;
    return {
      version: 3,
      sources: [pathToFileURL(this.file).href],
      sourcesContent: [source],
      names: joined.names,
      mappings: String(joined.mappings),
    };
  }
}
