import { parse, readSource } from '@gunner/loader';

type Program = ReturnType<typeof parse>;
type Statement = Program['body'][number];

/** What an index does with the test files around it. */
export interface IndexFile {
  /** The test files that it imports for their effect. */
  readonly imported: string[];
  /** Those that it requires for their effect, in code that it may never reach. */
  readonly required: string[];
  /** Whether it requires files of its own folder by computed names. */
  loadsFolder: boolean;
  hasOtherCode: boolean;
}

/** As in `require('./' + name)`, `require(join(__dirname, name))` or `readdirSync(__dirname)`. */
const NAMES_IN_FOLDER =
  /^require\s*\(\s*(?:(['"])\.\/\1\s*\+|`\.\/\$\{|.*\b__dirname,\s*\w+\s*\))|\breaddirSync\s*\(\s*__dirname\s*\)$/s;

function* statementsAndCalls(
  value: unknown,
): Generator<Statement | { type: 'CallExpression'; start: number; end: number }> {
  if (typeof value !== 'object' || value === null) return;
  if ('type' in value && /^(?:ExpressionStatement|CallExpression)$/.test(String(value.type)))
    yield Object(value);
  for (const child of Object.values(value)) yield* statementsAndCalls(child);
}

function requiredBy(statement: Statement): string | undefined {
  const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (
    call?.type !== 'CallExpression' ||
    call.callee.type !== 'Identifier' ||
    call.callee.name !== 'require'
  )
    return undefined;
  const [argument] = call.arguments;
  return argument?.type === 'Literal' ? String(argument.value) : undefined;
}

/**
 * Reads an index. The loader's record of imports cannot answer this, since the files to run are
 * chosen before any is loaded. `testFileFor` gives the test file that a specifier names.
 */
export function readIndexFile(
  path: string,
  testFileFor: (specifier: string) => string | undefined,
): IndexFile {
  const found: IndexFile = { imported: [], required: [], loadsFolder: false, hasOtherCode: true };
  let source: string;
  let program: Program;
  try {
    source = readSource(path);
    // Most files of such a name are ordinary tests, which need not wait for the parser.
    const mayLoadTests =
      /__dirname|\.\/['"$]/.test(source) || source.split(/['"]/).some(testFileFor);
    if (!mayLoadTests) return found;
    program = parse(source, path);
  } catch {
    // Loading it will say what is wrong with it.
    return found;
  }

  const loading = new Set<object>();
  const note = (list: string[], statement: Statement, specifier = ''): void => {
    const file = testFileFor(specifier);
    if (!file) return;
    list.push(file);
    loading.add(statement);
  };
  for (const node of program.body)
    if (node.type === 'ImportDeclaration' && node.specifiers.length === 0)
      note(found.imported, node, node.source.value);
  for (const node of statementsAndCalls(program)) {
    if (node.type === 'CallExpression')
      found.loadsFolder ||= NAMES_IN_FOLDER.test(source.slice(node.start, node.end));
    else note(found.required, node, requiredBy(node));
  }
  found.hasOtherCode = program.body.some(
    node => !loading.has(node) && !('directive' in node && node.directive),
  );
  return found;
}
