import { pathToFileURL } from 'node:url';
import { parse, readSource } from '@gunner/loader';
import { convert } from 'ast-v8-to-istanbul';
import type { CoverageMapData } from 'istanbul-lib-coverage';
import { changedError } from '../counts/counts';

/** Nodes that are types, or declare what is defined elsewhere. No code comes of them. */
const ONLY_TYPES = /^TS(?:Abstract|Declare|Interface|TypeAlias|TypeAnnotation|IndexSignature)/;

function hasNoCode(node: unknown): boolean {
  const { type, declare, value }: Record<string, unknown> = Object(node);
  const isOverload = Object(value).type === 'TSEmptyBodyFunctionExpression';
  return declare === true || isOverload || (typeof type === 'string' && ONLY_TYPES.test(type));
}

/** The syntax tree without those nodes, which the converter would count or stumble over. */
function dropTypes(node: unknown): void {
  if (typeof node !== 'object' || node === null) return;
  for (const [key, child] of Object.entries(node)) {
    if (Array.isArray(child) && child.some(hasNoCode))
      Reflect.set(
        node,
        key,
        child.filter(item => !hasNoCode(item)),
      );
    dropTypes(Reflect.get(node, key));
  }
}

/** The statements, functions and branches of a file, with their counts. Without `list`, none of it ran. */
export async function coverageOf(
  file: string,
  list: readonly number[] | undefined,
): Promise<CoverageMapData> {
  const code = readSource(file);
  if (list && list.at(-1) !== code.length) throw changedError(file);
  const ranges = [];
  for (let index = 0; list && index + 2 < list.length; index += 2) {
    const [startOffset = 0, count = 0, endOffset = 0] = list.slice(index, index + 3);
    ranges.push({ startOffset, endOffset, count });
  }
  const ast = parse(code, file);
  if (/\.[cm]?tsx?$/.test(file)) dropTypes(ast);
  return convert({
    ast,
    // The counts are for this very text, so a source map that it names must not be followed.
    code: code.replaceAll('# sourceMappingURL=', '# sourceMappingURL '),
    coverage: {
      url: pathToFileURL(file).href,
      functions: [{ functionName: '', isBlockCoverage: true, ranges }],
    },
  });
}
