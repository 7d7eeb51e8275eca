export { type ReplayOptions, replay } from './merge/replay';
export { readLog, readLogSync } from './read/read-log';
export { type JsonReport, json, json as default } from './write/json';
export { ndjson } from './write/ndjson';
