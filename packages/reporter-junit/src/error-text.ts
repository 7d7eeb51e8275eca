import type { ErrorData } from '@gunner/core';
import { BoundedText } from './bounded-text';

const FRAME = /^\s+at |^[^@\s]*@.+:\d+:\d+$/;

/** The stack without its heading, which repeats the message. */
function framesOf({ stack = '', message }: ErrorData): string[] {
  const at = stack.indexOf(message);
  const lines = stack.slice(at < 0 ? 0 : at + message.length).split('\n');
  return lines.slice(lines.findLastIndex(line => !FRAME.test(line)) + 1);
}

function labelled(label: string, value: string | undefined): string {
  if (value === undefined) return '';
  return `\n${label}:${value.includes('\n') ? '\n' : ' '}${value}`;
}

function addError(text: BoundedText, error: ErrorData, lead: string): void {
  const { name, message, expected, actual, location, cause, errors = [] } = error;
  const place = location && `${location.file}:${location.line}:${location.column}`;
  const details =
    labelled('Expected', expected) +
    labelled('Actual', actual) +
    labelled('Location', place) +
    framesOf(error)
      .map(frame => `\n${frame}`)
      .join('');
  text.add(`${lead}${name}: ${message}${details && `\n${details}`}`);
  errors.forEach((member, index) => {
    addError(text, member, `\n\nError ${index + 1} of ${errors.length} in the ${name}: `);
  });
  if (cause) addError(text, cause, '\n\nCaused by: ');
}

/** Each error with its message, compared values, location, stack, members and causes. */
export function errorText(errors: readonly ErrorData[]): BoundedText {
  const text = new BoundedText();
  errors.forEach((error, index) => {
    addError(text, error, index === 0 ? '' : '\n\n');
  });
  return text;
}
