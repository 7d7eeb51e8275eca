import { checkReporterOptions, type Output, type Reporter } from '@gunner/core';
import { assemble } from './collect/assemble';
import { Collector } from './collect/collector';
import { readHistory } from './history/read-history';
import { writeDocument } from './write/document';

/** The options of `html()`. */
export interface HtmlOptions {
  /** Where the report goes. The file `gunner-report.html` if not given. */
  output?: Output | undefined;
  /** Event logs of earlier runs, or folders of them, to compare this run with. */
  history?: string | readonly string[] | undefined;
}

const isPaths = (value: unknown): boolean =>
  [value].flat().every(path => typeof path === 'string' && path !== '');

/** Writes one HTML file when the run ends, with its failures, its tests, a timeline and history. */
export function html(options: HtmlOptions = {}): Reporter {
  checkReporterOptions('html', options, {
    history: ['the path of an event log or a folder, or an array of them', isPaths],
  });
  const { output = 'gunner-report.html' } = options;
  const paths = [options.history ?? []].flat();
  // Read now, since the run may write its own log over one of them.
  const history = paths.length > 0 ? readHistory(paths) : undefined;

  const reporter: Reporter = (events, context) => {
    const writer = context.open(output);
    const collector = new Collector(events, context.cwd);
    events.on('run:start', start => {
      events.on('run:end', end => {
        writeDocument(writer, assemble(collector, start, end, history, context));
      });
    });
  };
  // Asks the command to find where each test is defined.
  return Object.assign(reporter, { locations: true });
}
