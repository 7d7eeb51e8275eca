import { stripVTControlCharacters } from 'node:util';
import type { ErrorData, ReporterContext, SourceLocation } from '@gunner/core';
import type { Excerpt, ShownError } from '../model/details';

const LINES_AROUND = 3;
const LONGEST_LINE = 400;
const LONGEST_HEADLINE = 200;
/** Codes that add nothing to the error's name and message. */
const PLAIN_CODE = /^GUNNER_|^ERR_ASSERTION$/;
/** node:assert puts both values into its message, after a first line that ends in a colon. */
const NODE_VALUES =
  /:\n\n?(?:\+ actual - expected|(?<=Expected values to be [\w -]+:\n\n?))[\s\S]*/;

function messageOf({ message, code, expected, actual }: ErrorData): string {
  const text = stripVTControlCharacters(message).trimEnd();
  return code === 'ERR_ASSERTION' && expected !== actual ? text.replace(NODE_VALUES, '') : text;
}

export function headlineOf(error: ErrorData): string {
  const [first = ''] = messageOf(error).trimStart().split('\n', 1);
  return first.slice(0, LONGEST_HEADLINE) || error.name;
}

/** Makes errors ready for the page, with their source lines. */
export class ErrorReader {
  /** The line that threw and the test's own are often in two files, so both are kept. */
  private sources: { file: string; lines: readonly string[] }[] = [];

  constructor(private readonly context: ReporterContext) {}

  /** `outer` is the error that this one is the cause or a member of. */
  show(error: ErrorData, outer?: ErrorData): ShownError {
    const { name, phase, code, expected, actual, location, testLocation, cause } = error;
    const properties = Object.entries(error.properties ?? {});
    if (code && !PLAIN_CODE.test(code)) properties.unshift(['code', code]);
    const isCallShown = testLocation?.line === outer?.testLocation?.line;
    const places = [location, isCallShown ? undefined : testLocation];
    return {
      name,
      message: messageOf(error),
      phase,
      properties,
      expected,
      actual,
      excerpts: places.flatMap(place => (place ? this.excerpt(place) : [])),
      stack: this.framesOf(error),
      cause: cause && this.show(cause, error),
      errors: error.errors?.map(member => this.show(member, error)) ?? [],
    };
  }

  /** The stack without its heading, and with paths from the run's folder. */
  private framesOf({ stack = '', message }: ErrorData): string {
    const { cwd } = this.context;
    const end = stack.indexOf(message);
    const lines = stack.slice(end < 0 ? 0 : end + message.length).split('\n');
    const frames = lines
      .slice(1)
      .map(line => line.trim())
      .join('\n');
    return cwd.length < 2
      ? frames
      : frames.replaceAll(`file://${cwd}/`, '').replaceAll(`${cwd}/`, '');
  }

  private excerpt({ file, line, column }: SourceLocation): Excerpt {
    let source = this.sources.find(known => known.file === file);
    if (!source) {
      source = { file, lines: this.context.readSource(file) ?? [] };
      this.sources = [source, ...this.sources.slice(0, 1)];
    }
    const firstLine = Math.max(1, line - LINES_AROUND);
    const around =
      line > source.lines.length ? [] : source.lines.slice(firstLine - 1, line + LINES_AROUND);
    const lines = around.map(text =>
      text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text,
    );
    while (lines.length > line - firstLine + 1 && lines.at(-1)?.trim() === '') lines.pop();
    return { file, line, column, firstLine, lines };
  }
}
