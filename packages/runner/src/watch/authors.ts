import { portable } from '../files/patterns';
import { isScript } from '../files/walk';
import { notice } from '../settings/notice';
import type { Changes } from './changes';
import type { RunJournal } from './run-journal';

/** A file that changes during this many runs in a row is taken for the tests' own. */
const MOST_RUNS_IN_A_ROW = 3;

/** Tells the user's changes from those of the tests, which must never start a run. */
export class Authors {
  /** Of the last two runs, the later first: news of a change may come when its run has ended. */
  private journals: RunJournal[] = [];
  /** For each file, the runs in a row during which it has changed. */
  private readonly streaks = new Map<string, Set<RunJournal>>();

  constructor(
    private readonly changes: Changes,
    private readonly cwd: string,
  ) {}

  runStarts(journal: RunJournal): void {
    journal.start();
    this.journals = [journal, ...this.journals.slice(0, 1)];
  }

  isUsers(path: string, isEdit: boolean): boolean {
    if (this.journals.some(journal => journal.wrote(path))) return false;
    const during = this.journals.find(journal => journal.saw(path));
    const { changes } = this;
    if (during && isEdit && isScript(path) && !changes.needs(path)) changes.readDueSources();
    // Native code, such as a database's, is not in the journal either, but it writes no scripts.
    if (!during || (!during.startedProgram && isScript(path))) {
      this.streaks.delete(path);
      return true;
    }
    // The journal does not have what the programs that tests start write. So during a run, only a
    // file that the tests need counts, and only while it does not change in every run.

    const isNewTest = /\.(?:test|spec)\.[cm]?[jt]sx?$/.test(path);
    const counts =
      changes.needs(path) ||
      (isEdit ? changes.servesAll(path) : isNewTest || changes.importersWanting(path).length > 0);
    return counts && !this.changesInEveryRun(path, during);
  }

  private changesInEveryRun(path: string, during: RunJournal): boolean {
    const before = this.streaks.get(path);
    const streak =
      before && this.journals.some(journal => before.has(journal)) ? before : new Set<RunJournal>();
    this.streaks.set(path, streak);
    if (!streak.has(during) && streak.add(during).size === MOST_RUNS_IN_A_ROW) {
      notice(
        `${portable(this.cwd, path)} has changed during ${MOST_RUNS_IN_A_ROW} runs in a row, so a test may be writing it. If it was you, press Enter.`,
      );
    }
    return streak.size >= MOST_RUNS_IN_A_ROW;
  }
}
