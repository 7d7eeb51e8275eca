import { expect, runSuite, Suite } from '@gunner/core';

/**
 * Runs checks against a server and resolves to the engine's summary. Up to `concurrency` of them
 * are under way at once, and `onProgress` hears of them in the list's order. Nothing is printed, and
 * nothing of the process is touched.
 */
export function runChecks(checks, options) {
  const { origin, signal, onProgress, concurrency, fetch = globalThis.fetch } = options;
  const base = new URL(origin).origin;
  const suite = new Suite(base, { concurrency });

  for (const { name, path, status = 200, contains = '', timeout, retries, alone } of checks) {
    async function check(_state, context) {
      // This signal is aborted on a timeout too, so no request outlives its check.
      const response = await fetch(base + path, { signal: context.signal, redirect: 'manual' });
      const body = await response.text();
      await expect(response.status).equal(status);
      await expect(body).contains(contains);
    }
    suite.test(name, check, { timeout, retries, concurrent: !alone });
  }

  const progress = events => {
    let done = 0;
    const tell = (test, status, detail) =>
      onProgress?.({ done: ++done, total: checks.length, name: test.title, status, detail });
    events.on('test:pass', ({ test }) => tell(test, 'pass'));
    events.on('test:fail', ({ test, errors }) => tell(test, 'fail', errors[0].message));
    events.on('test:skip', ({ test, reason }) => tell(test, 'skip', reason));
  };

  return runSuite(suite, { standalone: false, signal, reporter: progress });
}
