import { inspect, textOf } from '../assertions/inspect';
import { isObject } from '../assertions/kinds';
import type { AssertResult } from '../assertions/result';
import { env } from '../platform/runtime';
import type { TestState } from '../test/test-state';
import type { Format } from './format';

const LONGEST_INLINE_VALUE = 65;
const NEEDS_BLOCK = /[:?\n-]/;

function oneLine(text: unknown): string {
  return textOf(text).replace(/\s{2,}|[^\S ]/g, ' ');
}

function reasonOf(directive: unknown): string {
  return typeof directive === 'string' ? ` ${oneLine(directive)}` : '';
}

function block(key: string, text: string): string {
  return `    ${key}: |-\n      ${text.replaceAll('\n', '\n      ')}\n`;
}

function stackOf(value: unknown): string | undefined {
  try {
    return isObject(value) && 'stack' in value && value.stack ? textOf(value.stack) : undefined;
  } catch {
    return undefined;
  }
}

/** A getter that throws must not cost the report its failure. */
function printed(value: unknown, result: AssertResult, state: TestState | undefined): string {
  const multilineStrings = Boolean(
    state?.definition.multilineStrings ?? env('NODE_TAPE_MULTILINE_STRINGS'),
  );
  try {
    return inspect(value, { depth: result.objectPrintDepth, multilineStrings });
  } catch (error) {
    return `[a value that cannot be printed: ${textOf(error)}]`;
  }
}

function comparison(result: AssertResult, state: TestState | undefined): string {
  if (!('expected' in result || 'actual' in result)) return '';
  const expected = printed(result.expected, result, state);
  const actual = printed(result.actual, result, state);
  return [expected, actual].some(
    text => text.length > LONGEST_INLINE_VALUE || NEEDS_BLOCK.test(text),
  )
    ? block('expected', expected) + block('actual', actual)
    : `    expected: ${expected}\n    actual:   ${actual}\n`;
}

function diagnostics(result: AssertResult, state: TestState | undefined): string {
  const stack = result.todo ? undefined : (stackOf(result.actual) ?? stackOf(result.error));
  return [
    `  ---\n    operator: ${result.operator}\n`,
    comparison(result, state),
    result.at ? `    at: ${result.at}\n` : '',
    stack ? block('stack', stack) : '',
    '  ...\n',
  ].join('');
}

/** tape's TAP: a comment for each test and a numbered line for each assertion. */
export class TapText implements Format {
  private readonly counts = { tests: 0, pass: 0, skip: 0, todo: 0, fail: 0 };
  private begun = false;

  constructor(
    private readonly output: (text: string) => void,
    private readonly onClose: () => void,
  ) {}

  started({ definition: { name, skip, todo } }: TestState): void {
    if (skip) this.write(`# SKIP ${oneLine(name)}${reasonOf(skip)}\n`);
    else this.write(`# ${todo ? 'TODO ' : ''}${oneLine(name)}\n`);
  }

  asserted(result: AssertResult, state: TestState | undefined): void {
    const { counts } = this;
    const { ok, name, skip, todo } = result;
    if (ok || todo) counts.pass++;
    else counts.fail++;

    const shownOk = ok || (todo && env('TODO_IS_OK'));
    let line = `${shownOk ? 'ok' : 'not ok'} ${++counts.tests}${name ? ` ${oneLine(name)}` : ''}`;
    if (skip) {
      counts.skip++;
      line += ` # SKIP${reasonOf(skip)}`;
    } else if (todo) {
      counts.todo++;
      line += ` # TODO${reasonOf(todo)}`;
    }
    this.write(`${line}\n${ok ? '' : diagnostics(result, state)}`);
  }

  commented(text: string): void {
    this.write(`# ${text}\n`);
  }

  close(): void {
    const { tests, pass, skip, todo, fail } = this.counts;
    this.write(`\n1..${tests}\n`);
    this.write(`# tests ${tests}\n`);
    this.write(`# pass  ${pass}\n`);
    if (skip) this.write(`# skip  ${skip}\n`);
    if (todo) this.write(`# todo  ${todo}\n`);
    this.write(fail ? `# fail  ${fail}\n` : '\n# ok\n');
    this.onClose();
  }

  private write(text: string): void {
    if (!this.begun) {
      this.begun = true;
      this.output('TAP version 13\n');
    }
    this.output(text);
  }
}
