import { type FSWatcher, lstatSync, readdirSync, type Stats, watch } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { IgnoreRules } from '../files/ignore-rules';
import { notice } from '../settings/notice';
import { messageOf } from '../settings/usage-error';

export function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

interface Folder {
  readonly watcher: FSWatcher;
  /** Undefined for a folder outside the tree, in which only the followed files count. */
  readonly rules: IgnoreRules | undefined;
  /** What was in it when we last looked. */
  readonly names: Set<string>;
}

/** `isEdit` is false for a file that has come or gone. */
export type ChangeListener = (path: string, isEdit: boolean) => void;

/**
 * Watches a project with one watch for each folder. Packages, hidden folders and what git ignores
 * are not entered, and only the files that are followed count there.
 */
export class Folders {
  private readonly folders = new Map<string, Folder>();
  private readonly followed = new Set<string>();
  private readonly touched = new Set<string>();
  private hasWarned = false;

  /** `onTouch` is called for each event, and should lead to a call of `collect` once they have settled. */
  constructor(
    private readonly root: string,
    private readonly onTouch: () => void,
  ) {
    this.enter(root, IgnoreRules.at(root, root), () => {});
  }

  /** Watches these files too, wherever they are. */
  follow(files: Iterable<string>): void {
    for (const file of files) {
      this.followed.add(file);
      if (!this.folders.has(dirname(file))) this.open(dirname(file), undefined);
    }
  }

  /** Tells of the files that have changed since the last call. */
  collect(listener: ChangeListener): void {
    const paths = [...this.touched];
    this.touched.clear();
    for (const path of paths) this.look(path, listener);
    if (!paths.some(path => basename(path) === '.gitignore')) return;
    this.leave(this.root, () => {});
    this.enter(this.root, IgnoreRules.at(this.root, this.root), () => {});
    this.follow([...this.followed]);
  }

  private look(path: string, listener: ChangeListener): void {
    const folder = this.folders.get(dirname(path));
    const name = basename(path);
    const stats = statsOf(path);
    const wasThere = folder?.names.has(name) ?? false;
    if (stats) folder?.names.add(name);
    else folder?.names.delete(name);

    if (stats?.isDirectory() || this.folders.has(path)) {
      this.renew(path, stats, listener);
    } else if ((stats || wasThere) && this.counts(path)) {
      listener(path, wasThere && stats !== undefined);
    }
  }

  /** A folder has come, gone, or been replaced by another of its name, which the old watch does not see. */
  private renew(path: string, stats: Stats | undefined, listener: ChangeListener): void {
    const before = new Set<string>();
    this.leave(path, file => before.add(file));
    const found = (file: string): void => {
      // Some systems also tell of a folder when something in it changes.
      const isOld = before.delete(file) && (statsOf(file)?.ctimeMs ?? 0) < Date.now() - 1000;
      if (!isOld) listener(file, false);
    };
    const rules = this.folders.get(dirname(path))?.rules;
    if (stats && rules && this.isEntered(path, rules)) this.enter(path, rules.inside(path), found);
    const inside = [...this.followed].filter(file => file.startsWith(path + sep));
    this.follow(inside);
    for (const file of inside)
      if (!this.folders.get(dirname(file))?.rules && statsOf(file)) found(file);
    for (const file of before) listener(file, false);
  }

  private counts(file: string): boolean {
    return (
      this.followed.has(file) ||
      this.folders.get(dirname(file))?.rules?.ignores(file, false) === false
    );
  }

  private isEntered(folder: string, rules: IgnoreRules): boolean {
    const name = basename(folder);
    return name !== 'node_modules' && !name.startsWith('.') && !rules.ignores(folder, true);
  }

  private enter(folder: string, rules: IgnoreRules, onFile: (path: string) => void): void {
    for (const name of this.open(folder, rules)) {
      const path = join(folder, name);
      if (!statsOf(path)?.isDirectory()) {
        if (this.counts(path)) onFile(path);
      } else if (this.isEntered(path, rules)) this.enter(path, rules.inside(path), onFile);
    }
  }

  private leave(top: string, onFile: (path: string) => void): void {
    const inside = [...this.folders].filter(([path]) => path === top || path.startsWith(top + sep));
    for (const [folder, { names }] of inside) {
      for (const path of [...names].map(name => join(folder, name)))
        if (!this.folders.has(path) && this.counts(path)) onFile(path);
    }
    for (const [folder, { watcher }] of inside) {
      watcher.close();
      this.folders.delete(folder);
    }
  }

  /** Gives the names in the folder, which are read once the watch is set, so that none slips through. */
  private open(folder: string, rules: IgnoreRules | undefined): Iterable<string> {
    try {
      const watcher = watch(folder, (_event, name) =>
        this.touch(name ? join(folder, name) : folder),
      );
      watcher.on('error', () => this.touch(folder));
      const names = new Set(namesIn(folder));
      this.folders.get(folder)?.watcher.close();
      this.folders.set(folder, { watcher, rules, names });
      return names;
    } catch (thrown) {
      if (!this.hasWarned && statsOf(folder)) {
        this.hasWarned = true;
        notice(
          `gunner: ${folder} cannot be watched (${messageOf(thrown)}). Add large folders to .gitignore.`,
        );
      }
      return [];
    }
  }

  private touch(path: string): void {
    // A log that git ignores may be written all the time, and must not hold a run back.
    const folder = this.folders.get(dirname(path));
    if (!this.counts(path) && folder?.names.has(basename(path)) && statsOf(path)?.isFile()) return;
    this.touched.add(path);
    this.onTouch();
  }
}
