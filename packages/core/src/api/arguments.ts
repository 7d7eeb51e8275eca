import { check, checkOptions, type Rule, rules } from '../define/option-checks';
import { SUITE_RULE, type Suite } from '../define/suite';
import type { SuiteRunOptions } from '../select/options';
import type { FileToLoad, TaskOptions } from './run';

const TASK_KIND: Rule = ["'start' or 'end'", kind => kind === 'start' || kind === 'end'];

const SUITE_RULES: Record<keyof SuiteRunOptions, Rule> = {
  timeout: rules.time,
  retries: rules.count,
  concurrency: rules.concurrency,
  grep: rules.pattern,
  tags: rules.tagFilter,
  file: rules.text,
  filter: rules.function,
  setup: rules.flag,
  lines: [
    'an array of line numbers',
    value => Array.isArray(value) && value.every(Number.isInteger),
  ],
};

const FILE_RULES: Record<keyof FileToLoad, Rule> = {
  ...SUITE_RULES,
  load: rules.function,
  settle: rules.flag,
  definesLate: rules.flag,
};

export function checkSuite(suite: Suite, options: SuiteRunOptions = {}): void {
  check('The suite to run', suite, SUITE_RULE);
  checkOptions('suite()', options, SUITE_RULES);
}

export function checkLoad(file: string, load: unknown, options: SuiteRunOptions = {}): void {
  check('The file of load()', file, rules.text);
  check('The second argument of load()', load, rules.function);
  checkOptions('load()', options, SUITE_RULES);
}

export function checkFiles(files: readonly FileToLoad[]): void {
  check('The argument of files()', files, ['an array', Array.isArray]);
  for (const file of files) {
    checkOptions('a file of files()', file, FILE_RULES);
    check('The "file" of a file of files()', file.file, rules.text);
    check('The "load" of a file of files()', file.load, rules.function);
  }
}

export function checkTask(fn: unknown, options: TaskOptions): void {
  check('The first argument of task()', fn, rules.function);
  checkOptions('task()', options, { kind: TASK_KIND, name: rules.text, timeout: rules.time });
  check('The kind of a task', options.kind, TASK_KIND);
  check('The name of a task', options.name, rules.text);
}
