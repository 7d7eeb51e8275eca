import { readdirSync, readFileSync } from 'node:fs';

/** A process may end between being listed and being read. */
function read(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function descendantsOf(root) {
  const pids = readdirSync('/proc').filter(name => /^\d+$/.test(name));
  const parentOf = pid => /\) \S (\d+)/.exec(read(`/proc/${pid}/stat`))?.[1];
  const parents = new Map(pids.map(pid => [pid, parentOf(pid)]));
  const found = new Set([String(root)]);
  for (const known of found) for (const pid of pids) if (parents.get(pid) === known) found.add(pid);
  return [...found];
}

/** The megabytes that a process and all below it hold now. Pages that they share count once. */
export function memoryOfTree(root) {
  const kilobytes = pid =>
    Number(/^Pss: +(\d+)/m.exec(read(`/proc/${pid}/smaps_rollup`))?.[1] ?? 0);
  return descendantsOf(root).reduce((sum, pid) => sum + kilobytes(pid), 0) / 1024;
}
