import type { CoverageSettings } from '@gunner/front-end';
import { isObject, listOf, type Section } from '../config/section';

const MEASURES = ['lines', 'statements', 'functions', 'branches'];

function threshold(values: unknown, files: string | undefined, perFile: unknown) {
  const given = isObject(values) ? values : {};
  const amounts = MEASURES.map(name => [name, given[100] ? 100 : given[name]]).filter(
    ([, amount]) => typeof amount === 'number',
  );
  if (amounts.length === 0) return [];
  return { ...Object.fromEntries(amounts), files, perFile: Boolean(given.perFile ?? perFile) };
}

/** `test.coverage` in Gunner's terms. */
export function coverageOf(
  coverage: Section,
  major: number,
  defaultExclude: string[],
): CoverageSettings {
  const thresholds = coverage.object('thresholds') ?? {};
  const reporter = coverage.get('reporter');
  const byGlob = Object.entries(thresholds).flatMap(([files, values]) =>
    threshold(values, files, major < 5 && thresholds.perFile),
  );
  return {
    enabled: coverage.flag('enabled'),
    include: coverage.texts('include'),
    exclude: coverage.texts('exclude') ?? defaultExclude,
    directory: coverage.text('reportsDirectory'),
    reporters:
      reporter === undefined ? undefined : listOf(reporter).map(entry => String(listOf(entry)[0])),
    thresholds: [threshold(thresholds, undefined, false), byGlob].flat(),
  };
}
