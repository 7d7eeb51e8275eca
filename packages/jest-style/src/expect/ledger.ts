import type { TestFile } from '../file/test-file';
import { type CallSite, placeAt } from '../file/values';
import type { Expectation } from './expectation';
import { wasInterrupted } from './interrupted-call';

const plural = (count: number): string => `${count} assertion${count === 1 ? '' : 's'}`;

/** The expectations of one attempt at a test, or of a file's code outside its tests. */
export class Ledger {
  /** How many expectations were made. */
  count = 0;
  /** What `expect.assertions` asked for. */
  exactly: { readonly count: number; readonly site: CallSite } | undefined;
  /** Where `expect.hasAssertions` was called. */
  some: CallSite | undefined;
  /** Those that may still lack a matcher or an `await`. */
  private readonly open: Expectation[] = [];

  constructor(private readonly file: TestFile) {}

  add(expectation: Expectation): void {
    this.count++;
    const last = this.open.at(-1);
    if (last?.matched && !last.floating) this.open.pop();
    this.open.push(expectation);
  }

  /** The error for a number of expectations that is not the one asked for. */
  countError(): Error | undefined {
    const { count, exactly, some } = this;
    if (exactly && exactly.count !== count) {
      const message = `expect.assertions(${exactly.count}): the test made ${plural(count)}.`;
      return placeAt(exactly.site, new Error(message));
    }
    if (count > 0) return undefined;
    if (some) return placeAt(some, new Error('expect.hasAssertions(): the test made none.'));
    if (!this.file.settings.requireAssertions) return undefined;
    return new Error('The test made no assertion, and expect.requireAssertions is set.');
  }

  /** An error for each expectation that checked nothing, or that should have been awaited. */
  unfinished(): Error[] {
    const { runnerName, unawaitedFails, unawaitedPollFails } = this.file.differences;
    return this.open.splice(0).flatMap(({ matched, floating, polls, method, site }) => {
      const needsAwait = polls ? unawaitedPollFails : unawaitedFails;
      if (matched && !(floating && needsAwait)) return [];
      if (!matched && method && wasInterrupted(site, method)) return [];
      const message = matched
        ? 'This expectation is asynchronous, and was not awaited. Put `await` before it.'
        : `expect(…) has no matcher, or its matcher is not called, so it checks nothing. ${runnerName} would have missed this. End it with a call such as .toBe(true), or remove it.`;
      const error = Object.assign(new Error(message), matched ? {} : { code: 'GUNNER_NO_MATCHER' });
      return placeAt(site, error);
    });
  }
}
