import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ConfigError } from '@gunner/front-end';
import type { CoverageMap } from 'istanbul-lib-coverage';
import type { ReportType } from 'istanbul-reports';
import type { Counts } from '../counts/counts';
import { type CoverageSetup, Selection } from '../select/scopes';

const TO_TERMINAL: readonly ReportType[] = ['text', 'text-summary', 'text-lcov', 'teamcity'];
const TO_FILES: readonly ReportType[] = [
  ...(['clover', 'cobertura', 'html', 'html-spa', 'json', 'json-summary'] as const),
  ...(['lcov', 'lcovonly', 'none'] as const),
];
const USUAL = ['text', 'lcovonly', 'html'];

/** What is left to do once the reports are written. */
export interface CoverageReport {
  /** The reports that are meant for the terminal. */
  readonly text: string;
  /** A sentence for each threshold that is not reached. */
  readonly failures: readonly string[];
}

function reportsOf({ scopes }: CoverageSetup): ReportType[] {
  const known = [...TO_TERMINAL, ...TO_FILES];
  return (scopes[0]?.reporters ?? USUAL).map(name => {
    const found = known.find(one => one === name);
    if (found) return found;
    throw new ConfigError(`There is no coverage report "${name}". There are: ${known.join(', ')}.`);
  });
}

/** Throws a `ConfigError` for settings that would fail only after the tests have run. */
export function checkSettings(setup: CoverageSetup): void {
  reportsOf(setup);
}

function write(
  coverageMap: CoverageMap,
  setup: CoverageSetup,
  cwd: string,
  columns: number,
): string {
  const { createContext }: typeof import('istanbul-lib-report') = require('istanbul-lib-report');
  const { create }: typeof import('istanbul-reports') = require('istanbul-reports');
  const { root = cwd, directory = 'coverage' } = setup.scopes[0] ?? {};
  const names = reportsOf(setup);
  const context = createContext({ coverageMap, dir: resolve(root, directory) });
  for (const name of names.filter(one => TO_FILES.includes(one)))
    create(name, { projectRoot: cwd }).execute(context);

  // Istanbul would print these to standard output, which may be another report's.
  const dir = mkdtempSync(join(tmpdir(), 'gunner-coverage-'));
  try {
    const forTerminal = createContext({ coverageMap, dir });
    const texts = names
      .filter(one => TO_TERMINAL.includes(one))
      .map(name => {
        const kind = name === 'text-lcov' ? 'lcovonly' : name;
        create(kind, { file: name, maxCols: columns, projectRoot: cwd }).execute(forTerminal);
        return readFileSync(join(dir, name), 'utf8');
      });
    return texts.join('');
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** Writes the reports, with paths relative to `cwd`, and checks the thresholds. */
export async function reportCoverage(
  counts: Counts,
  setup: CoverageSetup,
  { cwd, columns = 100 }: { cwd: string; columns?: number | undefined },
): Promise<CoverageReport> {
  // Loaded here, since a worker only counts.
  const {
    createCoverageMap,
  }: typeof import('istanbul-lib-coverage') = require('istanbul-lib-coverage');
  const { coverageOf }: typeof import('./file-coverage') = require('./file-coverage');
  const { missedThresholds }: typeof import('./thresholds') = require('./thresholds');

  const map = createCoverageMap();
  const files = new Set([...Object.keys(counts), ...new Selection(setup).included()]);
  for (const file of [...files].sort()) map.merge(await coverageOf(file, counts[file]));
  const failures = setup.scopes.flatMap(scope => missedThresholds(map, scope, cwd));
  return { text: write(map, setup, cwd, columns), failures: [...new Set(failures)] };
}
