import { lineReader } from '../workers/protocol';

// Outlives the command just long enough to kill what it left: a child that is stuck in a loop
// cannot notice by itself that its parent is gone. It reads `+pid` and `-pid`, one a line.
const children = new Set<number>();

process.stdin.setEncoding('utf8');
process.stdin.on(
  'data',
  lineReader(line => {
    const pid = Number(line.slice(1));
    if (line.startsWith('+')) children.add(pid);
    else children.delete(pid);
  }),
);
process.stdin.on('close', () => {
  for (const pid of children) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  }
});
