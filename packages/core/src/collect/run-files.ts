import type { FileResult, FileToLoad } from '../api/run';
import type { LoadTimes } from '../engine/files';
import { DEFAULT_WAIT } from '../engine/open-work';
import type { Session } from '../engine/session';
import { runTask } from '../engine/task';
import { host } from '../host';
import { nextTurn, now, startTimer } from '../host/clock';
import { countOpenPorts, hasPendingRequests } from '../host/resources';
import type { Collection } from './collection';

/** How often a file's open work is looked at while it is waited for, in milliseconds. */
const POLL_INTERVAL = 2;
/** A longer wait for work that then stays open is pointed out, in milliseconds. */
const NOTABLE_WAIT = 1000;

/**
 * Loads the files, runs their suites, and ends each file. It awaits only where there is something
 * to wait for: tests that End hooks keep adding take turns with the next file by microtasks, so
 * each further `await` would change their order.
 */
export async function runFiles<Result>(
  collection: Collection,
  given: readonly FileToLoad[],
  toResult: (results: FileResult[]) => Result,
): Promise<Result> {
  const { session } = collection.run;
  const files = given.map(file => ({ ...file, file: session.history.relative(file.file) }));
  const exitCode = host.exitCode();
  const ports = files.some(file => file.definesLate) ? countOpenPorts() : 0;

  const loaded = new Set<FileToLoad>();
  for (const file of files) {
    const handles = host.openHandles().length;
    const times = beginLoading(collection, file);
    if (await runLoad(session, file)) loaded.add(file);
    else session.files.broken.add(file.file);
    times.end = now();
    if (!loaded.has(file) || file.setup || host.openHandles().length <= handles)
      collection.preparing.delete(file.file);
  }
  for (const { file } of files) collection.loading.delete(file);

  for (const joined of collection.joined) await joined.settled();
  for (const { file } of files) collection.startWaiting(file);
  await session.scheduler.drained();
  const waited = new Map<FileToLoad, number>();
  for (const file of files) {
    if (file.settle && !file.setup) waited.set(file, await awaitOpenWork(collection, file, ports));
  }
  collection.finishJoined();
  if (exitCode === 0) checkExitCode(collection, files);

  const results: FileResult[] = [];
  for (const file of files) {
    if (session.files.needsCleanup(file.file)) await session.files.cleanUp(file.file);
    results.push(endFile(collection, file, loaded.has(file), waited.get(file) ?? 0));
  }
  return toResult(results);
}

function beginLoading(
  collection: Collection,
  { file, load: _load, settle: _settle, definesLate: _definesLate, ...options }: FileToLoad,
): LoadTimes {
  const { files, tally, outputs } = collection.run.session;
  const open = files.get(file);
  open.loading = { start: now(), end: undefined };
  open.firstResult = tally.results.length;
  collection.begin(file, options);
  // The file may block for ever, and must not hide the results of those before it.
  outputs.flush();
  return open.loading;
}

function runLoad(session: Session, { file, load, setup }: FileToLoad): Promise<boolean> {
  return runTask(session, {
    phase: 'load',
    name: `Loading ${file}`,
    limit: 0,
    file,
    // What a set-up file prepares is for all the files after it.
    scope: setup ? session.scope : session.files.get(file).scope,
    body: () => load(),
  });
}

function checkExitCode(collection: Collection, files: readonly FileToLoad[]): void {
  if (host.exitCode() === 0 || collection.run.session.state.cancelled) return;
  const only = files.length === 1 ? files[0]?.file : undefined;
  const message = `${only ?? 'A test file'} set process.exitCode to ${host.exitCode()}. If a test means to, set it back afterwards.`;
  collection.fail('EXIT', message, only ?? null);
}

/**
 * Waits for the work that a file's tests started and that can end in time, and runs tests that it
 * adds. Gives the milliseconds that were spent on waiting alone. `ports` were open before the file.
 */
async function awaitOpenWork(
  collection: Collection,
  { file, definesLate = false }: FileToLoad,
  ports: number,
): Promise<number> {
  const { session } = collection.run;
  const requestsEnd = now() + DEFAULT_WAIT;
  let waited = 0;
  while (!session.state.cancelled) {
    // Node reports unhandled rejections, and late expectations are judged, when the event loop turns.
    await nextTurn();
    if (session.lateSteps.size > 0 || waited > 0) await nextTurn();
    for (const joined of collection.joined) await joined.settled();
    // Tests that came late may add more, or leave a rejection behind, so the loop turns again for them.
    if (collection.startWaiting(file) || session.scheduler.busy) {
      await session.scheduler.drained();
      continue;
    }
    const loading = definesLate || collection.preparing.has(file);
    // An `import()` that waits for the thread of loader hooks shows only as an open port.
    const awaitsImport = definesLate && countOpenPorts() > ports;
    const awaitsRequest = now() < requestsEnd && (awaitsImport || hasPendingRequests());
    if (!awaitsRequest && !session.openWork.canEnd({ file, intervals: loading, loading })) break;
    const start = now();
    await new Promise<void>(resolve => startTimer(resolve, POLL_INTERVAL));
    waited += now() - start;
  }
  return waited;
}

function endFile(
  collection: Collection,
  { file, settle, setup }: FileToLoad,
  loaded: boolean,
  waited: number,
): FileResult {
  const { files, openWork, history, state, tally } = collection.run.session;
  const end = files.end(file);
  const namesLeaks = settle && !setup && !state.cancelled;
  const leaks = namesLeaks ? openWork.takeLeaks(file) : [];
  if (namesLeaks && leaks.length > 0) collection.giveUpPreparing(file);
  if (leaks.length > 0 && waited > NOTABLE_WAIT) {
    const seconds = (waited / 1000).toFixed(1);
    leaks.push(`${file} ended ${seconds} s late, as its open work was waited for.`);
  }
  if (namesLeaks) collection.preparing.delete(file);
  openWork.prune();
  const ok = end.ok && !tally.filesWithErrors.has(file);
  return { ...end, ok, loaded, defined: history.countsOf(file).defined, leaks };
}
