import type { FileResult, FileToLoad } from '../api/run';
import { DEFAULT_WAIT } from '../engine/open-work';
import { runTask } from '../engine/task';
import { host } from '../host';
import { nextTurn, now, startTimer } from '../host/clock';
import { hasPendingRequests } from '../host/resources';
import type { Collection } from './collection';

/** How often a file's open work is looked at while it is waited for, in milliseconds. */
const POLL_INTERVAL = 2;

/** Loads the files, runs their suites, and ends each file. */
export async function runFiles(
  collection: Collection,
  given: readonly FileToLoad[],
): Promise<FileResult[]> {
  const { session } = collection.run;
  const files = given.map(file => ({ ...file, file: session.history.relative(file.file) }));
  const exitCode = host.exitCode();

  const loaded: boolean[] = [];
  for (const file of files) loaded.push(await loadFile(collection, file));
  for (const { file } of files) collection.loading.delete(file);
  await runSuites(collection, files);
  for (const file of files) if (file.settle && !file.setup) await awaitOpenWork(collection, file);
  collection.finishJoined();

  if (host.exitCode() !== 0 && exitCode === 0 && !session.state.cancelled) {
    const only = files.length === 1 ? files[0]?.file : undefined;
    const message = `${only ?? 'A test file'} set process.exitCode to ${host.exitCode()}. If a test means to, set it back afterwards.`;
    collection.fail('EXIT', message, only ?? null);
  }
  const results: FileResult[] = [];
  for (const [index, file] of files.entries()) {
    results.push(await endFile(collection, file, loaded[index] ?? false));
  }
  return results;
}

async function loadFile(
  collection: Collection,
  { file, load, settle: _, ...options }: FileToLoad,
): Promise<boolean> {
  const { session } = collection.run;
  const handles = host.openHandles().length;
  const open = session.files.get(file);
  const loading: typeof open.loading = { start: now(), end: undefined };
  open.loading = loading;
  open.firstResult = session.tally.results.length;
  collection.begin(file, options);
  // The file may block for ever, and must not hide the results of those before it.
  session.outputs.flush();

  const loaded = await runTask(session, {
    phase: 'load',
    name: `Loading ${file}`,
    limit: 0,
    file,
    // What a set-up file prepares is for all the files after it.
    scope: options.setup ? session.scope : open.scope,
    body: () => load(),
  });
  loading.end = now();
  if (!loaded) session.files.broken.add(file);
  if (!loaded || options.setup || host.openHandles().length <= handles)
    collection.preparing.delete(file);
  return loaded;
}

async function runSuites(collection: Collection, files: readonly FileToLoad[]): Promise<void> {
  await collection.joinedSettled();
  for (const { file } of files) collection.startWaiting(file);
  await collection.run.session.scheduler.drained();
}

/** Waits for the work that a file's tests started and that can end in time, and runs tests that it adds. */
async function awaitOpenWork(collection: Collection, toLoad: FileToLoad): Promise<void> {
  const { session } = collection.run;
  const { file } = toLoad;
  const requestsEnd = now() + DEFAULT_WAIT;
  let wasBusy = false;
  while (!session.state.cancelled) {
    // Node reports unhandled rejections, and late expectations are judged, when the event loop turns.
    await nextTurn();
    if (session.lateSteps.size > 0 || wasBusy) await nextTurn();
    await runSuites(collection, [toLoad]);
    const loading = collection.preparing.has(file);
    const awaitsRequest = now() < requestsEnd && hasPendingRequests();
    if (!awaitsRequest && !session.openWork.canEnd({ file, intervals: loading, loading })) return;
    await new Promise<void>(resolve => startTimer(resolve, POLL_INTERVAL));
    wasBusy = true;
  }
}

async function endFile(
  collection: Collection,
  { file, settle, setup }: FileToLoad,
  loaded: boolean,
): Promise<FileResult> {
  const { files, openWork, history, state } = collection.run.session;
  const end = await files.end(file);
  const namesLeaks = settle && !setup && !state.cancelled;
  const leaks = namesLeaks ? openWork.takeLeaks(file) : [];
  if (namesLeaks && leaks.length > 0) collection.giveUpPreparing(file);
  if (namesLeaks) collection.preparing.delete(file);
  openWork.prune();
  const ok = end.ok && !collection.run.session.tally.filesWithErrors.has(file);
  return { ...end, ok, loaded, defined: history.countsOf(file).defined, leaks };
}
