import type { Reporter } from '@gunner/core';
import { collectFailures } from './failures/failures';
import { showDots } from './live/dots';
import { showList } from './live/list';
import { showLogs } from './live/logs';
import { showProgress } from './live/progress';
import { checkOptions, type PrettyOptions } from './options';
import { printTable } from './summary/table';
import { Tally } from './summary/tally';
import { printVerdict, runLabelOf } from './summary/verdict';
import { Screen } from './terminal/screen';

/** A reporter for people: each test as it ends, then the failures in full, then the counts. */
export function pretty(options: PrettyOptions = {}): Reporter {
  checkOptions(options);
  const { output, style, slow = 100 } = options;

  return (events, context) => {
    const screen = new Screen(context.open(output, { showsLogs: true }));
    const tally = new Tally(events);
    const printFailures = collectFailures(events, screen, context);
    const position = style === 'dot' ? showDots(events, screen) : showList(events, screen, slow);
    showLogs(events, screen, position);
    if (screen.columns !== undefined) showProgress(events, screen, tally);

    let runLabel = '';
    events.on('run:start', start => {
      runLabel = runLabelOf(start);
      // Said at both ends: a run that hangs or is killed never gets to its verdict.
      if (runLabel) screen.print('', [runLabel, screen.colors.dim]);
    });
    events.on('run:end', end => {
      printTable(screen, tally);
      printFailures();
      printVerdict(screen, tally, end, runLabel);
    });
  };
}
