import type { ErrorData } from '@gunner/core';
import { clip, TEXT_LIMIT, withoutColours } from './bounded-text';
import type { Case, Printed } from './collect';
import { errorText } from './error-text';
import { attribute, content } from './xml';

function message(text: string | null): string {
  return attribute('message', text && withoutColours(clip(text, TEXT_LIMIT)));
}

/** Azure reads the message from the attribute, and GitLab from the text. */
function problem(element: string, errors: readonly ErrorData[], inner?: 'stackTrace'): string {
  const [first] = errors;
  const attributes = message(first?.message ?? null) + attribute('type', first?.name ?? 'Error');
  const text = content(errorText(errors));
  const body = inner ? `<${inner}>${text}</${inner}>` : text;
  return `<${element}${attributes}>${body}</${element}>`;
}

export function* outputElements(printed: Printed | undefined): Generator<string> {
  for (const element of ['system-out', 'system-err'] as const) {
    const text = printed?.[element];
    if (text) yield `<${element}>${content(withoutColours(text.toString()))}</${element}>`;
  }
}

/** The elements inside a `testcase`. `retries` has the errors of each attempt before the last. */
export function* caseElements(
  { verdict }: Case,
  retries: readonly (readonly ErrorData[])[] | undefined,
  printed: Printed | undefined,
): Generator<string> {
  if (verdict?.element === 'skipped') yield `<skipped${message(verdict.reason)}/>`;
  else if (verdict) yield problem(verdict.element, verdict.errors);
  const retry = verdict?.element === 'failure' ? 'rerunFailure' : 'flakyFailure';
  for (const errors of retries ?? []) yield problem(retry, errors, 'stackTrace');
  yield* outputElements(printed);
}
