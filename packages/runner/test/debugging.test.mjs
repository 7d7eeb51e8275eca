import assert from 'node:assert/strict';
import { once } from 'node:events';
import { SourceMap } from 'node:module';
import { createServer } from 'node:net';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { attach } from './debugger.mjs';
import { passing, project, until } from './project.mjs';

const body = `
  interface Sum {
    total: number;
  }
  const sum: Sum = { total: 41 };
  await Promise.resolve((sum.total += 1));
`;
const LINE = 5;
const gunnerTest = `import { Gunner } from 'gunner'; new Gunner().test('sums', async () => {${body}}, { timeout: 50 });`;
const vitestTest = `import { test } from 'vitest'; test('sums', async () => {${body}}, 50);`;

/** Attaches as an editor does, and sets a breakpoint by the source map. Gives what it sees there. */
async function debug(running, session, pause) {
  const urls = () => running.seen.output.match(/(?<=listening on )\S+(?=\r?\n)/g) ?? [];
  await until(
    () => urls().length > session,
    () => running.seen.output,
  );
  assert.match(urls()[session], /^ws:\/\/127\.0\.0\.1:/);
  const { send, messages } = await attach(urls()[session]);
  const scripts = new Map();
  messages.on('Debugger.scriptParsed', script => scripts.set(script.scriptId, script));
  await send('Debugger.enable');
  const pausing = async method =>
    (await Promise.all([once(messages, 'Debugger.paused'), send(method)]))[0][0].callFrames[0];

  const { scriptId } = (await pausing('Runtime.runIfWaitingForDebugger')).location;
  const { url, sourceMapURL, endLine } = scripts.get(scriptId);
  assert.match(url, /sum\.test\.ts$/);
  const map = new SourceMap(JSON.parse(Buffer.from(sourceMapURL.split(',').at(-1), 'base64')));
  const lineNumber = [...Array(endLine).keys()].find(
    line => map.findEntry(line, 999).originalLine === LINE,
  );
  await send('Debugger.setBreakpoint', { location: { scriptId, lineNumber } });
  const { callFrameId } = await pausing('Debugger.resume');
  const { result } = await send('Debugger.evaluateOnCallFrame', {
    callFrameId,
    expression: 'sum.total',
  });
  await sleep(pause);
  void send('Debugger.resume');
  return result.value;
}

describe('debugging', { concurrency: 2, timeout: 180_000 }, () => {
  const ways = [
    ['in the command', gunnerTest, {}, [], 200],
    ['in an ES module', gunnerTest, { type: 'module' }, [], 200],
    // Longer than a worker may block.
    ['in a worker', vitestTest, {}, ['--isolate', '--jobs', '2'], 2300],
  ];
  for (const [name, source, manifest, flags, pause] of ways) {
    test(`a breakpoint in TypeScript binds ${name}, and no time limit holds`, async t => {
      const files = { 'package.json': JSON.stringify(manifest), 'sum.test.ts': source };
      const running = project(t, files).gunner(['--inspect-brk=0', ...flags]);
      assert.equal(await debug(running, 0, pause), 41);
      const { code, output } = await running;
      assert.deepEqual([code, /Passed: 1 passed/.test(output)], [0, true], output);
    });
  }

  test('each watched run can be debugged', async t => {
    const folder = project(t, { 'sum.test.ts': vitestTest });
    const running = folder.gunner(['watch', '--inspect-brk=0']);
    assert.equal(await debug(running, 0, 100), 41);
    await until(() => /Project passing/.test(running.seen.output));
    folder.write('sum.test.ts', vitestTest.replace('41', '7'));
    assert.equal(await debug(running, 1, 0), 7);
  });

  test('a port that is taken is said to be so', async t => {
    const server = createServer().listen(0, '127.0.0.1');
    t.after(() => server.close());
    await once(server, 'listening');
    const { code, stderr } = await project(t, { 'a.test.js': passing() }).gunner([
      `--inspect-brk=${server.address().port}`,
    ]);
    assert.match(stderr, /cannot listen on .* Choose another port/);
    assert.equal(code, 2);
  });
});
