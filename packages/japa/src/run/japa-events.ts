import type { ErrorData, Phase, Reporter, RunEvents, TestInfo } from '@gunner/core';

const LIFECYCLES: Partial<Record<Phase, string>> = {
  start: 'before',
  before: 'beforeEach',
  after: 'afterEach',
  end: 'after',
};

/** Japa's events have no place for an error outside a test or group, and it must not go unseen. */
export const runErrors: Reporter = events => {
  events.on('run:error', ({ error }) => {
    if (error.phase === 'reporter') return;
    const frames = error.stack?.match(/^ +at .*/gm) ?? [];
    console.error([error.message, ...frames].join('\n'));
  });
};

/** Translates a suite's events into Japa's. Tests outside any group form groups named "root". */
export class JapaEvents {
  readonly emitter = new (process.getBuiltinModule('node:events').EventEmitter)();
  #stage: 'new' | 'started' | 'completed' = 'new';
  #group: { title: string; status: string; error: unknown } | undefined;
  /** Set once `test:started` has been emitted for the running test. */
  #running: { regression: boolean } | undefined;

  constructor(events: RunEvents) {
    events.on('suite:start', ({ suite }) => {
      if (suite.parent !== null) this.#openGroup(suite.title);
      else this.#advance('new', 'started');
    });
    events.on('suite:end', ({ suite }) => {
      this.#closeGroup();
      if (suite.parent === null) this.#advance('started', 'completed');
    });
    events.on('hook:fail', ({ hook, error: { thrown } }) => {
      if (thrown instanceof Object) Reflect.set(thrown, 'lifecycle', LIFECYCLES[hook.kind]);
      if (this.#group?.status !== 'passed') return;
      this.#group = { ...this.#group, status: 'failed', error: thrown };
    });
    events.on('test:start', () => this.#group ?? this.#openGroup('root'));
    events.on('test:skip', ({ test }) => this.#endTest(test, 'skipped', 0));
    events.on('test:todo', ({ test }) => this.#endTest(test, 'todo', 0));
    events.on('test:pass', ({ test, duration, expectedFailure }) =>
      this.#endTest(test, 'passed', duration, expectedFailure),
    );
    events.on('test:fail', ({ test, duration, errors }) => {
      // Japa blames a failed hook on the group, and not on the test.
      const own = errors.find(error => !LIFECYCLES[error.phase]);
      if (this.#running) this.#endTest(test, own ? 'failed' : 'passed', duration, own);
      else this.#endTest(test, 'skipped', 0);
    });
  }

  /** Japa starts a test after its `beforeEach` hooks, and says whether it is expected to fail. */
  startTest(title: string, regression: boolean, status = 'pending'): void {
    if (this.#running) return;
    this.#running = { regression };
    const report = { title, status, regression, regressionMessage: '', duration: 0, error: null };
    this.emitter.emit('test:started', report);
  }

  #endTest({ title }: TestInfo, status: string, duration: number, error?: ErrorData): void {
    this.startTest(title, false, status);
    const regression = this.#running?.regression;
    this.#running = undefined;
    this.emitter.emit('test:completed', {
      title,
      status,
      regression,
      regressionMessage: status === 'passed' ? (error?.message ?? '') : '',
      duration: Math.round(duration),
      // Reporters read the error's members, so a rejection with `undefined` is given as its data.
      error: error ? error.thrown || error : null,
    });
  }

  #openGroup(title: string): void {
    this.#closeGroup();
    this.#group = { title, status: 'passed', error: null };
    this.emitter.emit('group:started', { ...this.#group, status: 'pending' });
  }

  #closeGroup(): void {
    const group = this.#group;
    this.#group = undefined;
    if (group) this.emitter.emit('group:completed', group);
  }

  #advance(from: 'new' | 'started', to: 'started' | 'completed'): void {
    if (this.#stage !== from) return;
    this.#stage = to;
    this.emitter.emit(to);
  }
}
