import fs from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { ErrorData, Reporter, ReporterOptions, SourceLocation } from '@gunner/core';
import { clip, errorsText, type Failure, placeText, printable } from './github-failure';
import { SUMMARY_BYTES, summaryOf } from './github-summary';

// Taken at import, before a test can stub them.
const { appendFileSync, existsSync, realpathSync, statSync } = fs;

/** What GitHub keeps: error annotations in a step, and characters of a message and of a title. */
const KEPT = { annotations: 10, message: 4096, title: 255 };
const NAME_LENGTH = 500;

/** A line break would start a new command. */
const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** The run may start below the repository's root, and checkout's `path` puts that below the workspace. */
function repositoryRoot(cwd: string, workspace: string | undefined): string {
  const top = workspace && existsSync(workspace) ? realpathSync(workspace) : workspace;
  for (let folder = cwd; ; folder = dirname(folder)) {
    if (folder === top || existsSync(join(folder, '.git'))) return folder;
    if (folder === dirname(folder)) return top || cwd;
  }
}

function annotation({ title, place: { file, line, column }, errors }: Failure): string {
  const properties = Object.entries({ file, line, col: column, title: clip(title, KEPT.title) })
    .filter(([, value]) => value)
    .map(([key, value]) => `${key}=${escapeProperty(printable(String(value)))}`);
  // The step's log shows the message without the title.
  const message = `${title}\n${errorsText(errors, KEPT.message - title.length - 1)}`;
  return `::error ${properties.join(',')}::${escapeMessage(message)}\n`;
}

/** One line that is no command: GitHub also takes `##[` for one, anywhere in a line. */
function plainLine(failure: Failure): string {
  const text = `FAIL ${failure.title} ${placeText(failure)}: ${errorsText(failure.errors, 300)}`;
  return `${text.replace(/[\r\n]+/g, ' ').replaceAll('##[', '## [')}\n`;
}

/** Writes GitHub Actions annotations for the first failures, and lists all in the step summary. */
export function github({ output }: ReporterOptions = {}): Reporter {
  const { GITHUB_WORKSPACE: workspace, GITHUB_STEP_SUMMARY: summaryFile } = process.env;
  return (events, { open, cwd }) => {
    const { write } = open(output);
    const root = repositoryRoot(cwd, workspace);
    const failures: Failure[] = [];
    const definitions = new Map<string, SourceLocation>();

    /** GitHub can only show a place that is in the repository. */
    const inRepository = (place: Failure['place'] | undefined): Failure['place'][] => {
      if (!place?.file) return [];
      const path = relative(root, resolve(cwd, place.file));
      const parts = path.split(sep);
      const isOutside = isAbsolute(path) || parts[0] === '..' || parts.includes('node_modules');
      return isOutside ? [] : [{ ...place, file: parts.join('/') }];
    };
    const add = (
      name: string,
      errors: readonly ErrorData[],
      file: string | null,
      id = '',
    ): void => {
      const [place = {}] = [
        ...errors.flatMap(({ location, testLocation }) => [location, testLocation]),
        definitions.get(id),
        file === null ? undefined : { file },
      ].flatMap(inRepository);
      failures.push({ title: clip(printable(name), NAME_LENGTH), place, errors });
    };

    events.on('test:start', ({ test, location }) => location && definitions.set(test.id, location));
    events.on('test:fail', ({ test, errors }) => {
      const own = errors.filter(error => error.code !== 'GUNNER_SUBTESTS');
      if (own.length > 0) add([...test.path, test.title].join(' › '), own, test.file, test.id);
    });
    events.on('run:error', ({ error, file, test }) => {
      const source = test ? `, from ${[...test.path, test.title].join(' › ')}` : '';
      add(`Error outside a test${source}`, [error], file);
    });
    events.on('run:end', ({ ok, counts }) => {
      // A command must start its line, and another report may have left one open.
      if (failures.length > 0) write('\n');
      for (const [index, failure] of failures.entries()) {
        write(index < KEPT.annotations ? annotation(failure) : plainLine(failure));
      }
      const verdict = `${ok ? 'Passed' : 'Failed'}: ${counts.pass} passed, ${counts.fail} failed, ${counts.skip} skipped`;
      write(`${verdict}\n`);
      if (!summaryFile) return;
      const used = statSync(summaryFile, { throwIfNoEntry: false })?.size ?? 0;
      appendFileSync(summaryFile, summaryOf(verdict, failures, SUMMARY_BYTES - used));
    });
  };
}
