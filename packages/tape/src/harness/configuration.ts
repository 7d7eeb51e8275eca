import type { EngineOptions, Reporter, RunOptions } from '@gunner/core';
import type { OutputListener } from '../output/listener';
import { TapText } from '../output/tap-text';
import { isStdout, mayStartChildren } from '../platform/runtime';

/** What `configure` can be told. */
export interface Configuration
  extends Pick<
    RunOptions,
    'trace' | 'timeout' | 'retries' | 'bail' | 'grep' | 'signal' | 'allowOnly'
  > {
  /** Reporters to add. tape's own output stays, unless one of them writes to standard output. */
  reporter?: Reporter | readonly Reporter[] | undefined;
  /** `false` turns tape's own output off. */
  log?: boolean | undefined;
  /** Make `test.only` throw, as `tape --no-only` does. */
  noOnly?: boolean | undefined;
}

/** The options for a run that has the user's reporters, and tape's output where there is room for it. */
export function engineOptions(
  { reporter = [], log = true, noOnly: _noOnly, ...rest }: Configuration,
  listener: OutputListener,
  printsTap: boolean,
): EngineOptions {
  const added = [reporter].flat();
  const capture = added.length > 0 || (printsTap && log);
  let stdoutIsFree = true;

  function watched(inner: Reporter): Reporter {
    // Anything else is left for the engine to reject.
    if (typeof inner !== 'function') return inner;
    const outer: Reporter = (events, context) =>
      inner(events, {
        ...context,
        open(output, options) {
          if (output === undefined || isStdout(output)) stdoutIsFree = false;
          return context.open(output, options);
        },
      });
    return Object.defineProperty(outer, 'name', { value: inner.name });
  }

  const tapeOutput: Reporter = (events, context) => {
    listener.listen(events);
    if (!printsTap || !log || !stdoutIsFree) return;
    // A write costs more than a test, but batches would let a child's output overtake ours.
    const { write } = context.open(undefined, { live: mayStartChildren(), showsLogs: true });
    listener.add(new TapText(write, () => write('\n')));
    events.on('log', ({ stream, text }) => stream === 'stdout' && write(text));
  };

  const linger = Number.POSITIVE_INFINITY;
  return { ...rest, reporter: [...added.map(watched), tapeOutput], capture, linger };
}
