import type { Config } from './config';
import { type Kind, kinds } from './kinds';

/** A configuration with what only the command line can say. */
export interface Arguments extends Config {
  config?: string | undefined;
  envFile?: string | readonly string[] | undefined;
  /** `true`, a port, or a loopback address with a port. */
  inspect?: boolean | number | string | undefined;
  inspectBrk?: boolean | number | string | undefined;
  help?: boolean | undefined;
  version?: boolean | undefined;
}

/** The flags over the configuration. */
export interface Settings extends Arguments {
  /** The flags alone, where there is a configuration. */
  flags?: Arguments | undefined;
  /** The configuration's `files`, among which an argument that is no path is looked for. */
  usualFiles?: readonly string[] | undefined;
}

export interface Setting {
  readonly kind: Kind;
  /** What follows the flag in the help, and what it does. Without it, there is no flag. */
  readonly help?: readonly [value: string, text: string];
  readonly short?: string;
  readonly flagOnly?: boolean;
}

/** Every setting, once: the flags, the keys of the configuration and the help all come from here. */
export const SETTINGS: Readonly<Record<keyof Arguments, Setting>> = {
  files: { kind: kinds.texts },
  filter: { kind: kinds.function },
  tags: { kind: kinds.texts },
  before: { kind: kinds.functions },
  after: { kind: kinds.functions },
  reporter: {
    kind: kinds.reporters,
    help: [
      ' <name[=file]>',
      'pretty, dot, json, ndjson, junit, tap, html, github, a package or a path',
    ],
  },
  grep: {
    kind: kinds.pattern,
    short: 't',
    help: [' <pattern>', 'Run the tests whose name has this text or regular expression'],
  },
  tag: { kind: kinds.texts, help: [' <tag>', 'Run the tests with this tag; !tag leaves them out'] },
  ignore: { kind: kinds.texts, help: [' <pattern>', 'Leave out a file, folder or glob'] },
  failed: { kind: kinds.flag, help: ['', 'Run only what failed last time'] },
  changed: {
    kind: kinds.ref,
    help: ['[=ref]', 'Run only the files that changes in git can affect'],
  },
  repeat: {
    kind: kinds.positive,
    help: [' <n>', 'Run n times, and say how often each test failed'],
  },
  list: { kind: kinds.flag, help: ['', 'Print the tests without running them'] },
  bail: { kind: kinds.flagOrCount, help: ['[=n]', 'Stop after the first failure, or after n'] },
  timeout: {
    kind: kinds.time,
    help: [' <ms>', 'Time limit for each test and hook (5000; 0 for none)'],
  },
  retries: { kind: kinds.count, help: [' <n>', 'Run a failed test up to n more times'] },
  shuffle: { kind: kinds.flagOrCount, help: ['[=seed]', 'Run files and tests in a random order'] },
  shuffleFiles: {
    kind: kinds.flagOrCount,
    help: ['[=seed]', 'Run only the files in a random order'],
  },
  failOnLeaks: { kind: kinds.flag, help: ['', 'Fail when a test leaves something open'] },
  trace: { kind: kinds.flag, help: ['', 'Print stack traces'] },
  allowOnly: { kind: kinds.flag, help: ['', 'Let "only" pass on a CI system'] },
  passWithNoTests: { kind: kinds.flag, help: ['', 'Let a run without tests pass'] },
  require: {
    kind: kinds.texts,
    short: 'r',
    help: [' <module>', 'Require a module before the test files'],
  },
  import: { kind: kinds.texts, help: [' <module>', 'Import a module before the test files'] },
  jobs: {
    kind: kinds.jobs,
    short: 'j',
    help: [' <n|auto>', 'Spread the files over n worker processes'],
  },
  isolate: {
    kind: kinds.isolation,
    help: ['[=level]', 'What each file has of its own: none, modules, or a process'],
  },
  concurrency: {
    kind: kinds.positive,
    help: [' <n>', "Let n of a suite's tests be under way at once"],
  },
  api: {
    kind: kinds.text,
    help: [' <name>', 'gunner, jest, vitest, mocha, node-test, tape, japa or a package'],
  },
  update: { kind: kinds.flag, short: 'u', help: ['', 'Update snapshots'] },
  coverage: { kind: kinds.coverage, help: ['', 'Measure coverage, and write it to coverage/'] },
  history: {
    kind: kinds.texts,
    help: [' <logs>', 'Compare with these earlier ndjson logs in the HTML report'],
  },
  shard: { kind: kinds.shard, help: [' <i/n|auto>', 'Run part i of n of the files'] },
  timings: {
    kind: kinds.texts,
    help: [' <log>', 'Balance the shards by the times in an ndjson log'],
  },
  watch: { kind: kinds.flag, short: 'w', help: ['', 'Run again what a change affects'] },
  inspect: {
    kind: kinds.port,
    flagOnly: true,
    help: ['[=port]', 'Let a debugger attach to the process that runs the tests'],
  },
  inspectBrk: {
    kind: kinds.port,
    flagOnly: true,
    help: ['[=port]', 'Wait for the debugger too, and pause at the first test file'],
  },
  envFile: {
    kind: kinds.texts,
    flagOnly: true,
    help: [' <file>', 'Load environment variables from this file'],
  },
  config: {
    kind: kinds.text,
    flagOnly: true,
    help: [' <file>', 'Use this in place of gunner.config.{ts,js,mjs,cjs}'],
  },
  help: { kind: kinds.flag, short: 'h', flagOnly: true, help: ['', 'Print this help'] },
  version: { kind: kinds.flag, short: 'v', flagOnly: true, help: ['', 'Print the version'] },
};

export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}`;
}

export function listOf<T>(value: T | readonly T[] | undefined): readonly T[];
export function listOf(value: unknown): readonly unknown[] {
  return value === undefined ? [] : [value].flat();
}
