import type { ErrorData } from '@gunner/core';
import { BoundedText, withoutColours } from './bounded-text';
import type { Fit } from './budget';
import type { Case, Printed } from './collect';
import { errorText } from './error-text';
import { attribute, content } from './xml';

function message(fit: Fit, text: string | null): string {
  return attribute('message', text && withoutColours(fit('error', new BoundedText().add(text))));
}

/** Azure reads the message from the attribute, and GitLab from the text. */
function problem(
  fit: Fit,
  element: string,
  errors: readonly ErrorData[],
  inner?: 'stackTrace',
): string {
  const [first] = errors;
  const attributes =
    message(fit, first?.message ?? null) + attribute('type', first?.name ?? 'Error');
  const text = content(withoutColours(fit('error', errorText(errors))));
  const body = inner ? `<${inner}>${text}</${inner}>` : text;
  return `<${element}${attributes}>${body}</${element}>`;
}

export function hasFailed({ verdict }: Case): boolean {
  return verdict !== undefined && verdict.element !== 'skipped';
}

/** Links to attachments are never cut, and come first because GitLab reads only the first. */
export function* outputElements(
  fit: Fit,
  printed: Printed | undefined,
  failed: boolean,
): Generator<string> {
  for (const element of ['system-out', 'system-err'] as const) {
    const lead = element === 'system-out' ? (printed?.links ?? '') : '';
    const text = printed?.[element];
    const kept = text ? withoutColours(fit(failed ? 'failureOutput' : 'otherOutput', text)) : '';
    if (text || lead) yield `<${element}>${content(lead + kept)}</${element}>`;
  }
}

/** The elements inside a `testcase`. `retries` has the errors of each attempt before the last. */
export function* caseElements(
  fit: Fit,
  item: Case,
  retries: readonly (readonly ErrorData[])[] | undefined,
  printed: Printed | undefined,
): Generator<string> {
  const { verdict } = item;
  if (verdict?.element === 'skipped') yield `<skipped${message(fit, verdict.reason)}/>`;
  else if (verdict) yield problem(fit, verdict.element, verdict.errors);
  const retry = verdict?.element === 'failure' ? 'rerunFailure' : 'flakyFailure';
  for (const errors of retries ?? []) yield problem(fit, retry, errors, 'stackTrace');
  yield* outputElements(fit, printed, hasFailed(item) || retries !== undefined);
}
