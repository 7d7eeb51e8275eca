export { type PlayOptions, play } from './play';
export type { RecordedRun } from './recording';
export { runs } from './runs';
