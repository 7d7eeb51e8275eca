import { sep } from 'node:path';
import { type CoverageMap, createCoverageSummary } from 'istanbul-lib-coverage';
import { type CoverageScope, matcherOf, pathIn } from '../select/scopes';

const MEASURES = ['lines', 'statements', 'functions', 'branches'] as const;

type Threshold = NonNullable<CoverageScope['thresholds']>[number];

function missesOf(
  map: CoverageMap,
  files: readonly string[],
  threshold: Threshold,
  of: string,
): string[] {
  const summary = createCoverageSummary();
  for (const file of files) summary.merge(map.fileCoverageFor(file).toSummary());
  return MEASURES.flatMap(measure => {
    const limit = threshold[measure] ?? 0;
    const { covered, total, pct } = summary[measure];
    if (limit < 0 && total - covered > -limit)
      return `${total - covered} ${measure}${of} are not covered, and the threshold allows ${-limit}.`;
    if (total > 0 && pct < limit)
      return `The coverage of ${measure}${of} is ${pct}%, below the threshold of ${limit}%.`;
    return [];
  });
}

/** A sentence for each threshold that is not reached. */
export function missedThresholds(map: CoverageMap, scope: CoverageScope, cwd: string): string[] {
  const { root, thresholds = [] } = scope;
  const inScope = map.files().filter(file => file.startsWith(root + sep));
  return thresholds.flatMap(threshold => {
    const { files: pattern, except = [], perFile } = threshold;
    const [isMeant, isExcepted] = [matcherOf([pattern ?? '**']), matcherOf(except)];
    const files = inScope.filter(
      file => isMeant(pathIn(root, file)) && !isExcepted(pathIn(root, file)),
    );
    const place = [pathIn(cwd, root), pattern].filter(Boolean).join('/');
    if (files.length === 0 && except.length === 0)
      return `There is a coverage threshold for ${place || 'the project'}, but no file there was measured. Check "include".`;
    if (!perFile) return missesOf(map, files, threshold, place && ` in ${place}`);
    return files.flatMap(file => missesOf(map, [file], threshold, ` in ${pathIn(cwd, file)}`));
  });
}
