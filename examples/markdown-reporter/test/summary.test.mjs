import assert from 'node:assert/strict';
import { test } from 'node:test';
import { play, runs } from '@gunner/core/testing';
import { marked } from 'marked';
import { markdown } from '../index.js';

const eventsOf = (run, type) => run.events.filter(event => event.type === type);

for (const [name, run] of Object.entries(runs)) {
  test(`${name}: the verdict, the counts, and a section for each failure`, async () => {
    const [{ ok, counts }] = eventsOf(run, 'run:end');
    const blocks = marked.lexer(await play(run, markdown()));
    const table = blocks.find(block => block.type === 'table');

    assert.equal(blocks[0].text, ok ? 'Tests: passed' : 'Tests: failed');
    assert.deepEqual(
      table.rows[0].slice(0, 4).map(cell => Number(cell.text)),
      [counts.pass, counts.fail, counts.skip, counts.todo],
    );
    assert.equal(
      blocks.filter(block => block.depth === 3).length,
      counts.fail + eventsOf(run, 'run:error').length,
    );
  });
}

test('a failure shows its values and place, and its stack only on request', async () => {
  const { errors } = eventsOf(runs.failures, 'test:fail').find(event => event.errors[0].expected);
  const [{ expected, actual, location, stack }] = errors;
  const summary = await play(runs.failures, markdown());

  assert.ok(summary.includes(`expected: ${expected}\nactual: ${actual}\nat ${location.file}:`));
  assert.ok(!summary.includes(stack));
  assert.ok((await play(runs.failures, markdown(), { trace: true })).includes(stack));
});

test('a test that needed a retry is listed', async () => {
  assert.match(await play(runs.retries, markdown()), /## Passed on a retry\n\n- Attempt 2: .+\n$/);
});

test("users' text adds no markup", async () => {
  const title = '<b>a</b> *b* [c](d) `e` www.example.com\n# f';
  const html = marked.parse(await play(runs.awkwardText, markdown({ title })));
  const own = /^(?:h[123]|table|thead|tbody|tr|th|td|pre|code|ul|li)$/;
  const tags = [...html.matchAll(/<(\w+)/g)].map(([, tag]) => tag);

  assert.deepEqual(
    tags.filter(tag => !own.test(tag)),
    [],
  );
  assert.match(html, /^<h1>&lt;b&gt;a&lt;\/b&gt; \*b\* \[c\]\(d\) `e` www.example.com # f: /);
});

test('one reporter serves many runs', async () => {
  const reporter = markdown();
  assert.equal(await play(runs.failures, reporter), await play(runs.failures, reporter));
});
