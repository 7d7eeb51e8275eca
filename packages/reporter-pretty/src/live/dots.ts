import type { RunEvents } from '@gunner/core';
import type { Screen } from '../terminal/screen';
import type { Position } from './logs';

const LONGEST_ROW = 80;

/** Prints a character for each test as it ends. */
export function showDots(events: RunEvents, screen: Screen): Position {
  const { green, red, yellow, cyan } = screen.colors;
  const dot = green('.');

  function mark(painted: string): void {
    // On a terminal, the other half of the line is for the progress.
    const row = Math.min(LONGEST_ROW, (screen.columns ?? Number.POSITIVE_INFINITY) / 2);
    const { column } = screen;
    if (column === 0 || column + 1 <= row) screen.append(mark, painted, column + 1);
    else screen.append(mark, `\n${painted}`, 1);
  }

  events.on('test:pass', ({ attempts }) => mark(attempts > 1 ? yellow('~') : dot));
  events.on('test:fail', () => mark(red('F')));
  events.on('test:skip', () => mark(yellow('-')));
  events.on('test:todo', () => mark(cyan('?')));
  events.on('run:error', () => mark(red('!')));
  return { indent: '' };
}
