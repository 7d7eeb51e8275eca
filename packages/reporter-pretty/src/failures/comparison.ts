import type { Style } from '../terminal/colors';
import type { Screen } from '../terminal/screen';
import type { Span } from '../terminal/wrap';
import { counted } from '../wording/phrases';
import { valueLine } from './changed-line';
import { type Change, findChanges } from './changes';

const CONTEXT = 3;
/** For one side of one change, so that a long side leaves room for the other. */
const LONGEST_RUN = 20;
/** No further change is begun after this many lines. */
const MOST_LINES = 60;

type Line = readonly Span[];

function run(
  { colors }: Screen,
  sign: string,
  style: Style,
  lines: readonly string[],
  facing: readonly string[] = [],
): Line[] {
  const shown = lines.slice(0, LONGEST_RUN).map((line, index): Line => {
    // Only the first lines of uneven sides are known to stand for each other.
    const other = index === 0 || lines.length === facing.length ? facing[index] : undefined;
    return [[sign, style], ...valueLine(colors, style, line, other)];
  });
  const cut = lines.length - shown.length;
  return cut > 0
    ? [
        ...shown,
        [
          [sign, style],
          [`… ${counted(cut, 'more line')}`, colors.dim],
        ],
      ]
    : shown;
}

function context(screen: Screen, lines: readonly string[], head: number, tail: number): Line[] {
  const { dim } = screen.colors;
  const cut = lines.length - head - tail;
  if (cut <= 1) return run(screen, '  ', dim, lines);
  return [
    ...run(screen, '  ', dim, lines.slice(0, head)),
    [[`  … ${counted(cut, 'equal line')}`, dim]],
    ...run(screen, '  ', dim, lines.slice(head + cut)),
  ];
}

function diffLines(screen: Screen, changes: readonly Change[]): Line[] {
  const { green, red, dim } = screen.colors;
  const lines: Line[] = [];
  for (const [index, { shared, expected, actual }] of changes.entries()) {
    const left = changes.length - 1 - index;
    if (lines.length >= MOST_LINES && left > 0) {
      return [...lines, [[`… the diff is cut here, before ${counted(left, 'more change')}`, dim]]];
    }
    lines.push(
      ...context(screen, shared, index > 0 ? CONTEXT : 0, left > 0 ? CONTEXT : 0),
      ...run(screen, '- ', green, expected, actual),
      ...run(screen, '+ ', red, actual, expected),
    );
  }
  return lines;
}

/** Two short values one above the other, or longer ones as a diff by lines. */
export function comparison(
  screen: Screen,
  indent: string,
  expected: string,
  actual: string,
): string {
  const { colors } = screen;
  const { green, red, dim } = colors;
  const layOut = (lines: readonly Line[], hang: number): string =>
    lines.map(line => screen.layOut(indent, line, hang)).join('');

  if (expected === actual) {
    const heading: Line = [['Expected and actual both print as:', dim]];
    return layOut([heading, ...run(screen, '  ', String, actual.split('\n'))], 2);
  }
  if (!expected.includes('\n') && !actual.includes('\n')) {
    const above: Line = ['expected: ', ...valueLine(colors, green, expected, actual)];
    const below: Line = ['actual:   ', ...valueLine(colors, red, actual, expected)];
    return layOut([above, below], 2);
  }

  const { list, exact } = findChanges(expected.split('\n'), actual.split('\n'));
  const lines: Line[] = [
    [['- expected', green], '  ', ['+ actual', red]],
    ...diffLines(screen, list),
  ];
  if (!exact)
    lines.push([['The lines could not be matched up: some marked ones may be equal.', dim]]);
  return layOut(lines, 2);
}
