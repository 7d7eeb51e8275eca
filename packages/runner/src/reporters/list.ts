import type { Reporter } from '@gunner/core';

function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, sign => JSON.stringify(sign).slice(1, -1));
}

/** What `--list` prints: a line for each selected test. */
export const list: Reporter = (events, { open }) => {
  const { write } = open();
  events.on('test:start', ({ test }) => {
    write(`${oneLine([test.file, ...test.path, test.title].join(' › '))}\n`);
  });
  events.on('run:error', ({ error: { message, location } }) => {
    console.error(location ? `${message} (${location.file}:${location.line})` : message);
  });
};
