import type { ErrorData, EventMap, ReporterContext, RunEvents } from '@gunner/core';
import type { Screen } from '../terminal/screen';
import { oneLine } from '../terminal/text';
import type { Span } from '../terminal/wrap';
import { briefError, counted, fullName } from '../wording/phrases';
import { ErrorPrinter } from './error';

interface Failure {
  readonly label: 'FAIL' | 'ERROR';
  readonly name: string;
  readonly note: string;
  readonly errors: readonly ErrorData[];
}

function ofTest({ test, attempts, errors }: EventMap['test:fail']): Failure {
  // The subtests that failed are told of themselves.
  const own = errors.filter(error => error.code !== 'GUNNER_SUBTESTS');
  const { file } = test;
  const isNamed = [own[0]?.location?.file, own[0]?.testLocation?.file].includes(file ?? '');
  const place = file === null || isNamed ? '' : ` in ${oneLine(file)}`;
  const tries = attempts > 1 ? ` (the last of ${counted(attempts, 'attempt')})` : '';
  return { label: 'FAIL', name: fullName(test), note: place + tries, errors: own };
}

function ofRun({ error, file, test }: EventMap['run:error']): Failure {
  const name = test ? fullName(test) : oneLine(file ?? 'outside any test');
  return { label: 'ERROR', name, note: '', errors: [error] };
}

/** Gathers failures and flaky passes. Returns the function that prints them. */
export function collectFailures(
  events: RunEvents,
  screen: Screen,
  context: ReporterContext,
): () => void {
  const { bold, dim, red, yellow } = screen.colors;
  const failures: Failure[] = [];
  const flaky: Span[][] = [];
  const firstErrors = new Map<string, string>();

  events.on('test:retry', ({ test, errors }) => {
    if (!firstErrors.has(test.id)) firstErrors.set(test.id, briefError(errors));
  });
  events.on('test:pass', ({ test, attempts }) => {
    if (attempts <= 1) return;
    const note = ` (passed on attempt ${attempts}, after: ${firstErrors.get(test.id) ?? 'a failure'})`;
    flaky.push([['FLAKY ', text => bold(yellow(text))], fullName(test), [note, dim]]);
  });
  events.on('test:fail', event => {
    const failure = ofTest(event);
    if (failure.errors.length > 0) failures.push(failure);
  });
  events.on('run:error', event => void failures.push(ofRun(event)));

  return () => {
    if (flaky.length > 0) screen.gap();
    for (const spans of flaky) screen.lines(screen.layOut('', spans, 2));

    const printer = new ErrorPrinter(screen, context);
    let details: string | undefined;
    for (const { label, name, note, errors } of failures) {
      // One broken hook fails many tests in a row. Their names share its error.
      const next = printer.all(errors);
      if (next !== details) {
        if (details) screen.lines(details);
        screen.gap();
      }
      details = next;
      const heading: Span[] = [
        [`${label} `, text => bold(red(text))],
        [name, bold],
        [note, dim],
      ];
      screen.lines(screen.layOut('', heading, 2));
    }
    if (details) screen.lines(details);
  };
}
