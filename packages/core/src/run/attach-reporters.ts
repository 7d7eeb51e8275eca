import type { RunOptions } from '../engine/options';
import type { Session } from '../engine/session';
import { createListeners } from '../events/listeners';
import { host } from '../host';
import { plain } from '../report/plain';
import type { Reporter, ReporterContext } from '../report/reporter';

/** The reporters that `options` asks for, with `fallback` as the default. */
function chooseReporters(options: RunOptions, fallback: Reporter): readonly Reporter[] {
  const { reporter, log, logs, standalone } = options;
  if (reporter !== undefined) return typeof reporter === 'function' ? [reporter] : reporter;
  return (log ?? logs ?? standalone ?? true) ? [fallback] : [];
}

/** Lets each reporter subscribe. Returns what they threw, to be reported once the run has begun. */
export function attachReporters(session: Session): unknown[] {
  const { options, cwd, bus, outputs } = session;
  const context: ReporterContext = {
    trace: options.trace ?? false,
    cwd,
    open: (output, writerOptions) => outputs.open(output, writerOptions),
    readSource: file => host.readSource(cwd, file),
  };

  const failures: unknown[] = [];
  bus.delivering = true;
  for (const reporter of chooseReporters(options, options.defaultReporter ?? plain)) {
    // A set of its own, so that its `off` cannot deafen another reporter.
    const listeners = createListeners();
    session.addAudience(listeners);
    try {
      const returned: unknown = reporter(listeners.events, context);
      if (returned instanceof Promise) bus.await(returned, reporter, 'run:start');
      if (typeof returned !== 'function') continue;
      const name = reporter.name || 'factory';
      throw new TypeError(
        `"${name}" makes a reporter, but is not one. Pass ${name}(), not ${name}.`,
      );
    } catch (thrown) {
      failures.push(thrown);
    }
  }
  bus.delivering = false;
  return failures;
}
