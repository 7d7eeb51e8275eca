export { startCounting } from './collect/count';
export { addCounts, type Counts } from './counts/counts';
export { type CoverageReport, checkSettings, reportCoverage } from './report/report';
export type { CoverageScope, CoverageSetup } from './select/scopes';
