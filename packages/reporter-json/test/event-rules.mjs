import assert from 'node:assert/strict';

/** Throws unless every start has its end, all nests properly, and no test id comes twice. */
export function assertWellFormed(events) {
  const open = [];
  const ids = new Set();
  assert.deepEqual([events[0].type, events.at(-1).type], ['run:start', 'run:end']);
  for (const { type, suite, test, hook } of events) {
    const [kind, step] = type.split(':');
    const name = `${kind} ${(suite ?? test)?.id ?? (hook && '')}`;
    if (!step || type === 'run:error') continue;
    if (step === 'start') open.push(name);
    else assert.equal(step === 'retry' ? open.at(-1) : open.pop(), name);
    if (type !== 'test:start') continue;
    assert.ok(open.includes(`suite ${test.suite}`), `${test.id} is outside its suite`);
    assert.ok(!ids.has(test.id), `${test.id} comes twice`);
    ids.add(test.id);
  }
  assert.deepEqual(open, []);
}
