import type { EventMap, RunEvents, SuiteInfo, TestInfo } from '@gunner/core';
import type { Screen } from '../terminal/screen';
import { oneLine, printedLine, splitLines, unfinishedEnd } from '../terminal/text';
import { fullName } from '../wording/phrases';

/** How far the report is indented at present. */
export interface Position {
  readonly indent: string;
}

const UNKNOWN_COLUMN = Number.POSITIVE_INFINITY;

function ownerName(test: TestInfo | undefined, suite: SuiteInfo | undefined): string {
  if (test) return fullName(test);
  const name = suite && (suite.title ? fullName(suite) : oneLine(suite.file ?? ''));
  return name ? `${name}, outside its tests` : 'outside any test';
}

/** Shows what is printed as it comes, behind a bar and under the name of whoever printed it. */
export function showLogs(events: RunEvents, screen: Screen, position: Position): void {
  const { dim } = screen.colors;
  const suites: SuiteInfo[] = [];
  let held: { readonly text: string; readonly owner: string } | undefined;

  function open({ stream, test }: EventMap['log']): string {
    const suite = suites.at(-1);
    const owner = `${stream === 'stderr'} ${test ? `test ${test.id}` : suite?.id}`;
    if (screen.author === owner) return owner;
    const name = `${ownerName(test, suite)}${stream === 'stderr' ? ' (stderr)' : ''}`;
    screen.lines(screen.layOut(position.indent, [[`┌ ${name}`, dim]], 2));
    return owner;
  }

  function show(owner: string, text: string): void {
    const bar = position.indent + dim('│');
    const lines = splitLines(text).map(line => printedLine(line, screen.color));
    const rest = lines.pop() ?? '';
    let isOpen = screen.column > 0;
    let shown = '';
    for (const line of lines) {
      shown += isOpen ? `${line}\n` : `${bar}${line && ' '}${line}\n`;
      isOpen = false;
    }
    if (rest) shown += isOpen ? rest : `${bar} ${rest}`;
    screen.append(owner, shown, isOpen || rest ? UNKNOWN_COLUMN : 0);
  }

  events.on('suite:start', ({ suite }) => void suites.push(suite));
  events.on('suite:end', () => void suites.pop());
  events.on('log', log => {
    const { stream, text } = log;
    if (stream === 'stderr') {
      // Core writes the text next. On a terminal it lands here, and needs a clear line.
      if (screen.columns === undefined) return;
      screen.append(open(log), '', text.endsWith('\n') ? 0 : UNKNOWN_COLUMN);
      return;
    }
    const owner = open(log);
    if (stream === 'comment') {
      const remark = splitLines(text).map(line => `# ${line}\n`);
      show(owner, (screen.column > 0 ? '\n' : '') + remark.join(''));
      return;
    }
    const whole = held?.owner === owner ? held.text + text : text;
    held = { owner, text: unfinishedEnd(whole) };
    show(owner, whole.slice(0, whole.length - held.text.length));
  });
}
