import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import type { Isolation, Project } from '@gunner/front-end';
import type { FileRecord } from '../cache/run-cache';
import type { BatchFile } from '../execute/batch';
import type { TestFile } from '../files/discover';
import { expandGlob, readPattern } from '../files/patterns';
import type { FoundTests, Owner } from '../front-ends/find-tests';
import { isInside } from '../front-ends/packages';
import type { Settings } from '../settings/table';
import type { Group } from '../workers/pool';

/** The time of a file that has not run before, in milliseconds. */
const USUAL_TIME = 150;
/** Workers are started unasked only when they would save more than this, as they take time to start. */
const WORTH_WORKERS = 300;

/** The files of one project at one level of isolation. */
interface Part {
  readonly owner: Owner | undefined;
  readonly isolation: Isolation;
  readonly files: BatchFile[];
}

/** The level that the user's settings give a file, if they give it one. */
function levelsOf({ isolate }: Settings, cwd: string): (file: string) => Isolation | undefined {
  if (typeof isolate === 'boolean') return () => (isolate ? 'process' : 'none');
  if (typeof isolate !== 'object') return () => isolate;
  const rules = Object.entries(isolate).map(([pattern, level]) => {
    const match = readPattern(pattern, cwd);
    const paths = match.kind === 'glob' ? expandGlob(match) : undefined;
    const named = 'path' in match ? match.path : undefined;
    const holds = (path: string): boolean =>
      paths?.has(path) ?? (named !== undefined && isInside(named, path));
    return { holds, level };
  });
  return file => rules.findLast(rule => rule.holds(resolve(cwd, file)))?.level;
}

function partsOf(
  files: readonly TestFile[],
  found: FoundTests,
  settings: Settings,
  cwd: string,
): Part[] {
  const levelOf = levelsOf(settings, cwd);
  const parts: Part[] = [];
  for (const file of files) {
    const owners = found.owners.get(file.file) ?? [undefined];
    for (const [index, owner] of owners.entries()) {
      const usual = owner?.project.isolate ?? owner?.configuration.frontEnd.isolate ?? 'none';
      const isolation = levelOf(file.file) ?? usual;
      let part = parts.find(
        one => one.owner?.project === owner?.project && one.isolation === isolation,
      );
      if (!part) parts.push((part = { owner, isolation, files: [] }));
      const title = owners.length > 1 ? owner?.project.name || `project ${index + 1}` : undefined;
      part.files.push(title ? { ...file, title } : file);
    }
  }
  return parts;
}

/** How many processes a part may use. */
function jobsOf(
  { owner, files }: Part,
  { jobs }: Settings,
  timeOf: (file: TestFile) => number,
): number {
  const asked = jobs ?? owner?.project.jobs ?? 1;
  if (asked !== 'auto') return asked;
  const times = files.map(timeOf);
  const total = times.reduce((sum, time) => sum + time, 0);
  const cores = availableParallelism();
  const saved = total - times.reduce((most, time) => Math.max(most, time), total / cores);
  return jobs === 'auto' || saved > WORTH_WORKERS ? cores : 1;
}

/** For a project whose files load together: each batch loads them all, and runs its share. */
function sharesOf(part: Part, all: readonly TestFile[], jobs: number): BatchFile[][] {
  return Array.from({ length: Math.min(jobs, part.files.length) }, (_, share) => {
    const own = new Map(
      part.files.filter((_, index) => index % jobs === share).map(one => [one.file, one]),
    );
    return all.map(({ file }) => own.get(file) ?? { file, loadOnly: true });
  });
}

function inOrderOf<File extends TestFile>(
  project: Project,
  files: readonly File[],
  cwd: string,
): File[] {
  const places = new Map(project.files.map((path, index) => [path, index]));
  const place = ({ file }: File): number => places.get(resolve(cwd, file)) ?? places.size;
  return files.toSorted((a, b) => place(a) - place(b));
}

export interface Plan {
  readonly groups: Group[];
  /** The projects that have files in this run. A batch names one by its index here. */
  readonly owners: readonly Owner[];
}

/** Sorts the chosen files into batches, and those into groups that are run in the same way. */
export function planBatches(
  chosen: readonly TestFile[],
  found: FoundTests,
  settings: Settings,
  {
    records,
    isShuffled,
    cwd,
  }: { records: ReadonlyMap<string, FileRecord>; isShuffled: boolean; cwd: string },
): Plan {
  const timeOf = ({ file }: TestFile): number => records.get(file)?.duration ?? USUAL_TIME;
  // A slow file that starts last leaves the other workers idle. An unknown one may be slow.
  const worstTime = ({ file }: TestFile): number =>
    records.get(file)?.duration ?? Number.MAX_SAFE_INTEGER;
  const parts = partsOf(chosen, found, settings, cwd);
  const owners = [
    ...new Map(parts.flatMap(({ owner }) => (owner ? [[owner.project, owner]] : []))).values(),
  ];

  const groups = parts.map((part): Group => {
    const { owner, isolation } = part;
    const jobs = settings.list ? 1 : jobsOf(part, settings, timeOf);
    let files = owner && !isShuffled ? inOrderOf(owner.project, part.files, cwd) : part.files;
    let lists: BatchFile[][];
    if (owner?.project.loadTogether && isolation === 'none') {
      const isOwn = ({ file }: TestFile): boolean =>
        found.owners.get(file)?.some(({ project }) => project === owner.project) ?? false;
      const all = inOrderOf(owner.project, found.files.filter(isOwn), cwd);
      const unchosen = all.filter(({ file }) => !files.some(one => one.file === file));
      lists = sharesOf({ ...part, files }, isShuffled ? [...unchosen, ...files] : all, jobs);
    } else {
      if (jobs > 1 && !isShuffled) files = files.toSorted((a, b) => worstTime(b) - worstTime(a));
      lists = files.map(file => [file]);
    }
    const project = owner && owners.findIndex(other => other.project === owner.project);
    const nodeOptions = owner?.project.nodeOptions ?? [];
    return {
      batches: lists.map(list => ({ files: list, isolation, project })),
      jobs,
      isolation,
      nodeOptions,
      project,
    };
  });
  return { groups, owners };
}
