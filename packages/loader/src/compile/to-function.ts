import type { Program } from 'oxc-parser';
import type { Hoist } from '../contract/options';
import { globalsOf, type Survey } from '../syntax/survey';
import { replaceDefined } from './define';
import { Edits, type Shift } from './edits';
import { type Hoisted, Hoisting } from './hoisting';
import { Imports, type Request } from './imports';
import { bindExportedVariables, isModuleSyntax, rewriteModuleSyntax } from './module-syntax';
import { stateVariablesOf } from './state';

export const COMMONJS_VARIABLES = ['exports', 'require', 'module', '__filename', '__dirname'];

/** How a module is to be wrapped. */
export interface Wrapping {
  /** Opens a call or parenthesis that hands the function over. */
  readonly opening: string;
  /** Whether it is an ES module even without `import` or `export`. */
  readonly isModule: boolean;
  /**
   * When an ES module's imports are evaluated: `linked` by the loader before its code starts, as in
   * Node, or when its code asks, which is `first` or `inPlace` of each statement.
   */
  readonly imports: 'linked' | 'first' | 'inPlace';
  /** Whether its code uses its exported variables by way of its exports. */
  readonly usesOwnExports?: boolean | undefined;
  /** Names that are passed in to a module that uses them. */
  readonly injected: readonly string[];
  readonly hoist?: Hoist | undefined;
  /** Whether it hands `__gunner.expose` a function that gives the values of its top-level variables. */
  readonly exposesState?: boolean | undefined;
  readonly define?: Readonly<Record<string, string>> | undefined;
}

/**
 * A module as the text of a function. That takes `__gunner` and `variables`, and gives another:
 * - for CommonJS, the function that Node would make of it
 * - for an ES module, a generator function. It declares its exports and pauses. Unless it is
 *   `linked`, it then yields the index of each request that must be evaluated before it goes on.
 */
export interface Wrapped {
  readonly format: 'commonjs' | 'module';
  readonly code: string;
  readonly variables: readonly string[];
  readonly requests: readonly Request[];
  readonly exportNames: readonly string[];
  readonly awaits: boolean;
  readonly shifts: readonly Shift[];
}

const NOTHING_HOISTED: Hoisted = { variables: [], calls: '', appendix: '' };
const declaring = (names: readonly string[]): string => (names.length > 0 ? `let ${names};` : '');

/** Rewrites a module as a function, so that it can be compiled once and evaluated many times. */
export function toFunction(
  input: string,
  program: Program,
  survey: Survey,
  wrapping: Wrapping,
): Wrapped {
  const { hoist, imports: timing } = wrapping;
  const edits = new Edits(input);
  const imports = new Imports();
  const globals = globalsOf(survey);
  const awaits = survey.awaits.length > 0;
  const isModule =
    wrapping.isModule ||
    awaits ||
    survey.importMetas.length > 0 ||
    program.body.some(isModuleSyntax);

  if (wrapping.usesOwnExports) bindExportedVariables(program, survey, imports);
  const exports = rewriteModuleSyntax(program, imports, edits, index =>
    timing === 'inPlace' ? `yield ${index};` : '',
  );
  const hoisting = hoist && new Hoisting(hoist, survey, imports);
  const unwrapped = hoisting?.unwrapImports(edits);
  imports.rewriteUses(survey, edits);
  const defined = wrapping.define && replaceDefined(program, survey, wrapping.define, edits);
  for (const node of survey.importMetas)
    if (!defined?.has(node)) edits.replace(node.start, node.end, '__gunner.meta');
  for (const node of survey.dynamicImports)
    if (!unwrapped?.has(node))
      edits.replace(node.start, node.start + 'import'.length, '__gunner.import');
  const hoisted = hoisting?.move(program, edits) ?? NOTHING_HOISTED;

  const state = wrapping.exposesState ? stateVariablesOf(program) : [];
  const expose = state.length > 0 ? `__gunner.expose(()=>[${state}]);` : '';
  const injected = wrapping.injected.filter(name => globals.includes(name));
  const variables =
    isModule && timing !== 'linked' ? [...COMMONJS_VARIABLES, ...injected] : injected;
  let head = `${wrapping.opening}function(${['__gunner', ...variables]}){return `;
  if (isModule) {
    const getters = Array.from(
      exports.expressions,
      ([name, read]) => `[${JSON.stringify(name)},()=>${read}]`,
    );
    const yields = (early: boolean): string =>
      imports.requests
        .map(({ specifier }, index) =>
          (hoist?.from.includes(specifier) ?? false) === early ? `yield ${index};` : '',
        )
        .join('');
    head += `${awaits ? 'async ' : ''}function*(){"use strict";`;
    head += declaring([...imports.variables, ...hoisted.variables]);
    head += `__gunner.declare([${getters}],${imports.binders});${exports.setUp}${expose}yield;`;
    head += `${timing === 'linked' ? '' : yields(true)}${hoisted.calls}${timing === 'first' ? yields(false) : ''}`;
  } else {
    // It is said again, since it counts only at the start. TypeScript that imports only types is strict too.
    const isStrict =
      program.sourceType === 'module' ||
      program.body.some(node => 'directive' in node && node.directive === 'use strict');
    head += `function(${COMMONJS_VARIABLES}){${isStrict ? '"use strict";' : ''}`;
    head += declaring(hoisted.variables) + expose + hoisted.calls;
  }
  const { code, shifts } = edits.apply(head);
  return {
    format: isModule ? 'module' : 'commonjs',
    code: `${code}${hoisted.appendix}\n}})`,
    variables,
    requests: imports.requests,
    exportNames: [...exports.expressions.keys()],
    awaits,
    shifts,
  };
}
