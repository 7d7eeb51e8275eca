import type { RunEvents, TestInfo } from '@gunner/core';
import type { Tally } from '../summary/tally';
import type { Screen } from '../terminal/screen';
import { figure, timeText, titleOf } from '../wording/phrases';

// Taken at import, before a test can fake them.
const { setInterval, clearInterval } = globalThis;
const { now } = Date;

/** A shorter run shows no progress. */
const QUIET_MS = 1000;
const TICK_MS = 100;
/** Between two ticks, so that thousands of quick tests do not each pay for a redraw. */
const MOST_DRAWS = 10;

/** Keeps a line under the report with the time, the counts so far and the running test. */
export function showProgress(events: RunEvents, screen: Screen, { totals }: Tally): void {
  const running: TestInfo[] = [];
  let started = 0;
  let drawsLeft = 0;
  let timer: ReturnType<typeof setInterval> | undefined;

  function draw(): void {
    const failed = totals.fail > 0 ? `, ${figure(totals.fail)} failed` : '';
    const test = running.at(-1);
    const title = test ? ` · ${titleOf(test.title)}` : '';
    screen.status(`${timeText(now() - started)} · ${figure(totals.pass)} passed${failed}${title}`);
  }

  function tick(): void {
    if (now() - started < QUIET_MS) return;
    drawsLeft = MOST_DRAWS;
    draw();
  }

  events.on('run:start', () => {
    started = now();
    timer = setInterval(tick, TICK_MS);
    timer.unref?.();
  });
  // No timer fires while a test blocks, so the line is also drawn just before each.
  events.on('test:start', ({ test }) => {
    running.push(test);
    if (drawsLeft-- > 0) draw();
  });
  for (const outcome of ['test:pass', 'test:fail', 'test:skip', 'test:todo'] as const) {
    events.on(outcome, () => void running.pop());
  }
  events.on('run:end', () => clearInterval(timer));
}
