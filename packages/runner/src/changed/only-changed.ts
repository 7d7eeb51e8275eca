import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { TestFile } from '../files/discover';
import { portable } from '../files/patterns';
import type { FoundTests } from '../front-ends/find-tests';
import { isConfiguration, isLockFile, testOfSnapshot } from '../graph/special-files';
import { readGraph } from '../graph/stored-graph';
import { countOf } from '../settings/notice';
import { completeGraph, type Doubt } from './doubts';
import { gitChanges } from './git-changes';

/** The test files to run, and the sentences that say why. */
export interface Narrowed {
  readonly files: readonly TestFile[];
  readonly sentences: readonly string[];
}

/** The runners' configuration files, whose own imports serve all tests. */
function configurationsOf({ projects }: FoundTests): string[] {
  return [...new Set(projects.flatMap(project => project?.root ?? []))].flatMap(root =>
    existsSync(root)
      ? readdirSync(root)
          .filter(isConfiguration)
          .map(name => join(root, name))
      : [],
  );
}

/** `--changed`: the test files that the changes since `ref` can affect. In doubt, a file runs. */
export function onlyChanged(
  files: readonly TestFile[],
  found: FoundTests,
  ref: string | undefined,
  cwd: string,
): Narrowed {
  const all = (reason: string): Narrowed => ({
    files,
    sentences: [`All of them run, since ${reason}.`],
  });
  const nameOf = (path: string): string => portable(cwd, path);
  const changes = gitChanges(cwd, ref);
  if (typeof changes === 'string') return all(changes);
  const lock = changes.files.find(isLockFile);
  if (lock) return all(`the lock file ${nameOf(lock)} has changed`);
  const configuration = changes.files.find(isConfiguration);
  if (configuration) return all(`the configuration in ${nameOf(configuration)} has changed`);

  const graph = readGraph(cwd);
  if (graph.tests.size === 0) return all('there is no import graph yet. This run records one');
  const pathOf = ({ file }: TestFile): string => resolve(cwd, file);
  const tests = files.map(pathOf);
  const unseen = tests.filter(test => !graph.tests.has(test));
  for (const path of configurationsOf(found)) graph.shared.add(path);
  for (const test of found.files.map(pathOf)) graph.add({ test, uses: realpathSync(test) });
  const gaps = changes.files.length > 0 ? completeGraph(graph, tests, changes.root, nameOf) : [];

  const known = graph.files();
  const changed = changes.files.flatMap(path => {
    const test = testOfSnapshot(path);
    return test && known.has(test) ? test : path;
  });
  const stranger = changed.find(path => !known.has(path));
  if (stranger) {
    const how = changes.added.has(stranger) ? 'is new' : 'has changed';
    return all(`${nameOf(stranger)} ${how}: no test imports it, and one might read it`);
  }

  const chosen = new Set(graph.affectedBy(changed, tests));
  const since = ref === undefined ? '' : ` since ${ref}`;
  const sentences = [
    `${countOf(changes.files.length, 'file')} changed${since}, affecting ${chosen.size}.`,
  ];
  const example = unseen.find(test => !chosen.has(test)) ?? '';
  const noGraph: Doubt = {
    tests: unseen,
    reason: `there is no import graph of ${nameOf(example)} yet`,
  };
  for (const { tests: doubtful, reason } of [noGraph, ...gaps]) {
    const more = doubtful.filter(test => !chosen.has(test));
    for (const test of more) chosen.add(test);
    if (more.length > 0) sentences.push(`Running ${more.length} more, since ${reason}.`);
  }
  sentences.push(`Left out ${countOf(files.length - chosen.size, 'test file')}.`);
  return { files: files.filter(file => chosen.has(pathOf(file))), sentences };
}
