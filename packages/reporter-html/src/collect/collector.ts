import type { EventMap, Phase, RunEvents, TestStatus } from '@gunner/core';
import { Attachments } from './attachments';
import { headlineOf } from './errors';
import { Output } from './output';
import { Timeline } from './timeline';
import { Tree, type TreeNode } from './tree';

const ERROR_TITLES: Partial<Record<Phase, string>> = {
  load: 'The file did not load',
  start: 'A Start hook failed',
  end: 'An End hook failed',
};

interface Started {
  readonly node: TreeNode;
  readonly at: number | undefined;
}

/** Builds the tree and the timeline from a run's events. It never looks at `state`. */
export class Collector {
  readonly tree = new Tree();
  readonly timeline = new Timeline();
  readonly attachments: Attachments;
  /** Holds what was printed outside any suite, as while files load. It is no row of the tree. */
  readonly outside = this.tree.add(undefined, 'file', '', '');
  /** By id. A suite without a title has no row of its own, and stands for the one around it. */
  private readonly suites = new Map<string, TreeNode>();
  private readonly tests = new Map<string, TreeNode>();
  private readonly openSuites: (Started & { readonly file: TreeNode })[] = [];
  private readonly openTests: Started[] = [];
  private hookStart: number | undefined;

  constructor(events: RunEvents, cwd: string) {
    this.attachments = new Attachments(cwd);
    events.on('suite:start', event => this.startSuite(event));
    events.on('suite:end', event => this.endSuite(event));
    events.on('hook:start', ({ at }) => void (this.hookStart = at));
    events.on('hook:pass', event => this.endHook(event));
    events.on('hook:fail', event => this.endHook(event));
    events.on('test:start', event => this.startTest(event));
    events.on('test:retry', event => this.retry(event));
    for (const status of ['pass', 'fail', 'skip', 'todo'] as const) {
      events.on(`test:${status}`, event => this.endTest(status, event));
    }
    events.on('run:error', event => this.addError(event));
    events.on('log', ({ stream, text, test }) => {
      const { last } =
        (test && this.tests.get(test.id)) ?? this.openSuites.at(-1)?.node ?? this.outside;
      last.output ??= new Output();
      last.output.add(stream, text);
    });
  }

  /** The innermost open suite, or else the file. */
  private around(file: string | null): TreeNode {
    return this.openSuites.at(-1)?.node ?? this.tree.file(file);
  }

  private startSuite(event: EventMap['suite:start']): void {
    const { suite, at, load } = event;
    const { tree, timeline } = this;
    const outer = this.openSuites.at(-1);
    const file = suite.file === null && outer ? outer.file : tree.file(suite.file);
    const parent = outer?.file === file ? outer.node : file;
    // A suite starts again when tests are added to it late.
    const node =
      this.suites.get(suite.id) ??
      (suite.title ? tree.add(parent, 'suite', suite.id, suite.title) : parent);
    this.suites.set(suite.id, node);
    this.openSuites.push({ node, file, at });
    if (!outer) timeline.enter(event);
    if (!load) return;
    file.item.duration += load.duration;
    timeline.add('load', file, load.at, load.duration);
  }

  private endSuite({ suite, duration }: EventMap['suite:end']): void {
    const started = this.openSuites.pop();
    if (!started) return;
    const { node, file, at } = started;
    if (suite.title) node.item.duration += duration;
    if (this.openSuites.at(-1)?.file === file) return;
    file.item.duration += duration;
    this.timeline.add('suite', file, at, duration);
  }

  private endHook(event: EventMap['hook:pass']): void {
    const { hook } = event;
    const owner = this.suites.get(hook.suite) ?? this.around(null);
    const node = this.tests.get(hook.test ?? '') ?? owner;
    this.timeline.addHook(event, owner, node, this.hookStart);
  }

  private startTest({ test, at, location }: EventMap['test:start']): void {
    const parent = this.openTests.at(-1)?.node ?? this.around(test.file);
    const node = this.tree.add(parent, 'test', test.id, test.title);
    if (test.tags.length > 0) node.item.tags = test.tags;
    if (location?.file === test.file) node.item.line = location.line;
    this.tests.set(test.id, node);
    this.openTests.push({ node, at });
  }

  private retry({ test, errors, attachments }: EventMap['test:retry']): void {
    const node = this.tests.get(test.id);
    if (!node) return;
    const kept = attachments?.map(attachment => this.attachments.add(attachment, true));
    node.earlier.push({ ...node.last, errors, attachments: kept });
    node.last = {};
    if (errors[0]) node.item.headline = headlineOf(errors[0]);
  }

  private endTest(status: TestStatus, event: EventMap[`test:${TestStatus}`]): void {
    const started = this.openTests.pop();
    if (!started) return;
    const { node, at } = started;
    const { item, last } = node;
    item.status = status;
    last.attachments = event.attachments?.map(one => this.attachments.add(one, status === 'fail'));
    if ('reason' in event) {
      node.note = event.reason ?? undefined;
      return;
    }
    item.duration = event.duration;
    last.errors = event.errors;
    if (event.errors[0]) item.headline = headlineOf(event.errors[0]);
    if (status === 'pass' && event.attempts > 1) item.status = 'flaky';
    if ('expectedFailure' in event && event.expectedFailure) {
      node.note = 'It failed, as it is expected to.';
      last.errors = [event.expectedFailure];
    }
    if (event.test.parent === null) this.timeline.add('test', node, at, event.duration);
  }

  private addError({ error, file, test }: EventMap['run:error']): void {
    const isOfHook = error.phase === 'start' || error.phase === 'end';
    const parent = isOfHook ? this.around(file) : this.tree.file(file);
    const title = test
      ? `An error after the end of “${test.title}”`
      : (ERROR_TITLES[error.phase] ?? 'An error outside any test');
    const node = this.tree.add(parent, 'error', `${parent.id} ${parent.children.length}`, title);
    node.item.status = 'error';
    node.item.headline = headlineOf(error);
    node.last.errors = [error];
  }
}
