import assert from 'node:assert/strict';
import { test } from 'node:test';
import { current, expect, Suite, startRun } from '@gunner/core';
import fc from 'fast-check';
import { turn } from './fixtures/run-and-record.mjs';

const action = fc.constantFrom(
  ...['pass', 'pass', 'pass', 'wait', 'wait', 'throw', 'reject', 'flaky', 'float'],
  ...['hang', 'skip', 'teardown', 'log', 'cancel', 'add', 'defer'],
  ...['throwLater', 'floatLater', 'logLater'],
);
const title = fc.constantFrom('a', 'b', '', '__proto__', 'a|b', 'a#2');
const optional = record => fc.record(record, { requiredKeys: [], noNullPrototype: true });
const rarely = fc.constantFrom(false, false, false, true);
const concurrency = fc.constantFrom(1, 2, 3, Number.POSITIVE_INFINITY);
const overlap = { concurrency, concurrent: fc.boolean() };
const testOptions = optional({
  retries: fc.nat(2),
  skip: rarely,
  todo: rarely,
  failing: rarely,
  ...overlap,
});
const onFailure = optional({
  blame: fc.constantFrom('test', 'run'),
  siblings: fc.constantFrom('run', 'skip'),
  stopSuite: rarely,
});
const models = fc.letrec(tie => ({
  test: fc.record({
    title,
    action,
    options: testOptions,
    start: fc.constantFrom('subtest', 'runSubtest'),
    subtests: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('test'), { maxLength: 2 })),
  }),
  suite: fc.record({
    title,
    options: optional({
      retryBodyOnly: rarely,
      stopOnHookFailure: rarely,
      alwaysRunHooks: rarely,
      ...overlap,
    }),
    hooks: fc.array(
      fc.tuple(fc.constantFrom('start', 'before', 'after', 'end'), action, onFailure),
      {
        maxLength: 3,
      },
    ),
    children: fc.array(fc.oneof({ maxDepth: 2 }, tie('test'), tie('test'), tie('suite')), {
      maxLength: 5,
    }),
  }),
}));
/** Random suites are mostly too small for tests to overlap, so half are made wide and concurrent. */
const suite = fc.oneof(
  models.suite,
  fc
    .tuple(models.suite, fc.array(models.test, { minLength: 3, maxLength: 5 }), fc.nat(2))
    .map(([model, tests, more]) => ({
      ...model,
      options: { ...model.options, concurrency: 2 + more },
      children: [...tests, ...model.children],
    })),
);

/** Builds and runs a suite, and gives its events with how many top-level tests it had. */
async function play(model, { cancelAt, ...runOptions }) {
  const controller = new AbortController();
  let defined = 0;
  // By async context, so that what reaches another test shows.
  const owners = [];
  const mark = () => `<${owners.push(current().test?.id) - 1}>`;
  const running = new Set();
  let overlapped = false;
  const actions = {
    pass() {},
    wait: turn,
    throw: () => assert.fail(mark()),
    throwLater: () => turn().then(actions.throw),
    floatLater: () => turn().then(actions.float),
    logLater: () => turn().then(() => actions.log(current().context)),
    reject: () => Promise.reject(),
    flaky: context => assert.ok(context.attempt > 1),
    float: () => void expect(Promise.resolve(mark())).equal(2),
    hang: context => new Promise(() => context.timeout(1)),
    skip: context => context.skip('skipped'),
    teardown: context => context.teardown(() => Promise.reject(new Error('teardown'))),
    defer: context => context.defer(() => new Promise(setImmediate)),
    log: context => context.log(mark()),
    cancel: () => controller.abort(),
    add: (_, owner) => defined < 100 && ++defined && owner.test('added', () => {}),
  };
  const bodyOf = (node, owner) => (_, context) => {
    for (const sub of node.subtests) context[sub.start](sub.title, bodyOf(sub, owner), sub.options);
    return actions[node.action](context, owner);
  };
  const fill = (target, { hooks, children }) => {
    for (const [kind, name, onFailure] of hooks) {
      target.hook(kind, (_, context) => actions[name === 'add' ? 'pass' : name](context), {
        onFailure,
      });
    }
    for (const child of children) {
      if (child.children) fill(target.suite(child.title, child.options), child);
      else if (++defined) {
        const onStart = ({ id }) => {
          overlapped ||= running.size > 0;
          running.add(id);
        };
        const options = { ...child.options, onStart, onEnd: ({ id }) => running.delete(id) };
        target.test(child.title, bodyOf(child, target), options);
      }
    }
    return target;
  };

  const events = [];
  const reporter = source =>
    source.on('*', (type, { state, ...payload }) => {
      if (events.push({ type, ...payload }) === cancelAt) controller.abort();
    });
  const run = startRun({ standalone: false, signal: controller.signal, reporter, ...runOptions });
  run.suite(fill(new Suite(model.title, model.options), model));
  return { summary: await run.end(), events, defined, overlapped, owners };
}

/** Whatever a test threw, left floating or logged is reported for that test. */
function checkOwners(events, owners) {
  for (const { test, text, errors = [] } of events) {
    for (const said of [text, ...errors.map(({ message }) => message)]) {
      const id = owners[/<(\d+)>/.exec(said)?.[1]];
      if (id !== undefined) assert.equal(id, test.id);
    }
  }
}

function checkRules(events) {
  assert.deepEqual(JSON.parse(JSON.stringify(events)), events);
  const ends = events.filter(({ type }) => type === 'run:start' || type === 'run:end');
  assert.deepEqual(ends, [events[0], events.at(-1)]);

  const open = [];
  const ids = new Set();
  const cancelled = new Set();
  const counts = { pass: 0, fail: 0, skip: 0, todo: 0 };
  for (const event of events) {
    const [subject, what] = event.type.split(':');
    // Only code that was interrupted goes on after its test's end.
    if (subject === 'log' && event.test && !cancelled.has(event.test.id))
      assert.ok(open.some(({ id }) => id === event.test.id));
    if ((event.errors ?? [event.error]).some(error => error?.code === 'GUNNER_CANCELLED'))
      cancelled.add(event.test?.id ?? event.hook?.test);
    if (!['suite', 'test', 'hook'].includes(subject)) continue;
    const info = event[subject];
    const inside = open.at(-1);
    if (what === 'retry') assert.equal(inside.id, info.id);
    else if (what !== 'start') assert.deepEqual(open.pop(), info);
    else {
      if (subject === 'hook') assert.equal(inside.id, info.test ?? info.suite);
      else {
        assert.equal(inside?.id ?? null, info.parent ?? info.suite ?? null);
        assert.ok(!ids.has(info.id), `${info.id} is used twice`);
        ids.add(info.id);
      }
      open.push(info);
    }
    if (subject === 'test' && what in counts) counts[what]++;
    if (event.type === 'test:fail') assert.notEqual(event.errors.length, 0);
  }
  assert.deepEqual(open, []);
  const failed = events.some(({ type }) => type === 'test:fail' || type === 'run:error');
  assert.deepEqual([events.at(-1).ok, events.at(-1).counts], [!failed, counts]);
  if (events.some(({ type }) => type === 'hook:fail')) {
    assert.ok(failed || events.some(({ type }) => type === 'test:retry'));
  }
}

const conditions = fc.record({
  bail: rarely,
  concurrency,
  cancelAt: fc.option(fc.integer({ min: 1, max: 40 }), { freq: 2 }),
});

test('random suites keep the rules of the events', async () => {
  let concurrentRuns = 0;
  await fc.assert(
    fc.asyncProperty(suite, conditions, async (model, options) => {
      const { summary, events, defined, overlapped, owners } = await play(model, options);
      if (overlapped) concurrentRuns++;
      checkRules(events);
      checkOwners(events, owners);
      assert.equal(summary.ok, events.at(-1).ok);
      const outcomes = events.filter(({ type }) => /^test:(?:pass|fail|skip|todo)/.test(type));
      assert.deepEqual(
        summary.results.map(({ id }) => id),
        outcomes.map(({ test }) => test.id),
      );
      assert.equal(
        events.filter(({ type, test }) => type === 'test:start' && !test.parent).length,
        defined,
      );
    }),
    { seed: 1, numRuns: 800, includeErrorInReport: true },
  );
  assert.ok(concurrentRuns > 150, `Tests overlapped in only ${concurrentRuns} runs.`);
});

test('a relayed run that is cut off anywhere keeps them too', () =>
  fc.assert(
    fc.asyncProperty(suite, fc.nat(), async (model, cut) => {
      const { events } = await play(model, {});
      const relayed = [];
      const reporter = source =>
        source.on('*', (type, { state, ...payload }) => relayed.push({ type, ...payload }));
      const run = startRun({ standalone: false, reporter });
      const relay = run.relay();
      for (const event of events.slice(0, cut % events.length)) relay.push(event);
      relay.cutOff('The source died.');
      assert.equal((await run.end()).ok, false);
      checkRules(relayed);
    }),
    { seed: 2, numRuns: 300 },
  ));
