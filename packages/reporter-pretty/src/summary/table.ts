import type { Style } from '../terminal/colors';
import type { Screen } from '../terminal/screen';
import { oneLine } from '../terminal/text';
import { keepEnd, widthOf } from '../terminal/width';
import { counted, figure, timeText, UNTITLED } from '../wording/phrases';
import { type Figures, noFigures, type SuiteFigures, type Tally } from './tally';

/** A longer table is not read, and cli-table3 is slow on it. */
const MOST_ROWS = 20;
const SLOW_SUITES = { ms: 1000, most: 5 };
const NAME_WIDTH = { least: 10, most: 60 };
const FIGURES = ['pass', 'fail', 'errors', 'skip', 'todo', 'duration'] as const;
const HEADS = {
  pass: 'Passed',
  fail: 'Failed',
  errors: 'Errors',
  skip: 'Skipped',
  todo: 'To do',
  duration: 'Time',
};

interface Row {
  readonly name: string;
  readonly figures: Figures;
}

const troubles = ({ fail, errors }: Figures): number => fail + errors;

function nameOf({ suite: { title, file } }: SuiteFigures, all: readonly SuiteFigures[]): string {
  const isShared = all.filter(other => other.suite.title === title).length > 1;
  return oneLine((isShared && file) || title || file || UNTITLED);
}

/** Of many suites, those with the most failures and then the slowest. */
function noteworthy(all: readonly SuiteFigures[]): SuiteFigures[] {
  const failed = all.filter(suite => troubles(suite) > 0).sort((a, b) => troubles(b) - troubles(a));
  const slow = all
    .filter(suite => troubles(suite) === 0 && suite.duration >= SLOW_SUITES.ms)
    .sort((a, b) => b.duration - a.duration);
  return [...failed, ...slow.slice(0, SLOW_SUITES.most)].slice(0, MOST_ROWS);
}

function chooseRows(all: readonly SuiteFigures[]): Row[] {
  const chosen = all.length <= MOST_ROWS ? all : noteworthy(all);
  const rows: Row[] = chosen.map(figures => ({ name: nameOf(figures, all), figures }));
  if (chosen.length === 0 || chosen === all) return rows;
  const rest = noFigures();
  for (const suite of all) {
    if (!chosen.includes(suite)) for (const key of FIGURES) rest[key] += suite[key];
  }
  return [...rows, { name: counted(all.length - chosen.length, 'other suite'), figures: rest }];
}

function cellText(figures: Figures, key: keyof Figures): string {
  if (key === 'duration') return timeText(figures.duration);
  return figures[key] > 0 ? figure(figures[key]) : '';
}

function loadTable(): typeof import('cli-table3') | undefined {
  try {
    return require('cli-table3');
  } catch {
    // A test may have left the file system stubbed. The failures and the verdict matter more.
    return undefined;
  }
}

/** Prints a table of the top-level suites, if it has something to tell apart and room to do so. */
export function printTable(screen: Screen, tally: Tally): void {
  const rows = chooseRows([...tally.suites.values()]);
  if (rows.length < 2) return;

  const keys = FIGURES.filter(key => key === 'duration' || rows.some(row => row.figures[key] > 0));
  const widest = (key: keyof Figures): number =>
    Math.max(HEADS[key].length, ...rows.map(row => cellText(row.figures, key).length));
  const taken = keys.reduce((sum, key) => sum + widest(key) + 3, 4);
  const room = Math.min(NAME_WIDTH.most, (screen.columns ?? Number.POSITIVE_INFINITY) - taken);
  const wanted = Math.max('Suite'.length, ...rows.map(row => widthOf(row.name)));
  if (room < Math.min(wanted, NAME_WIDTH.least)) return;
  const Table = loadTable();
  if (!Table) return;

  const { bold, red, green, yellow, cyan, dim } = screen.colors;
  const brushes: Record<keyof Figures, Style> = {
    pass: green,
    fail: red,
    errors: red,
    skip: yellow,
    todo: cyan,
    duration: dim,
  };
  const table = new Table({
    head: ['Suite', ...keys.map(key => HEADS[key])].map(bold),
    colAligns: ['left', ...keys.map(() => 'right' as const)],
    // Its own colours take no notice of where the report goes.
    style: { head: [], border: [], compact: true },
  });
  for (const { name, figures } of rows) {
    const fitted = keepEnd(name, room);
    const cells = keys.map(key => cellText(figures, key) && brushes[key](cellText(figures, key)));
    table.push([troubles(figures) > 0 ? red(fitted) : fitted, ...cells]);
  }
  screen.gap();
  screen.lines(`${table.toString()}\n`);
}
