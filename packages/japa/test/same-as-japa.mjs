import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onBoth } from './project.mjs';

/**
 * Requires the same order, events and exit code of both. `verdicts` and `order` say what that is,
 * so that a suite which breaks alike on both proves nothing.
 */
export function sameAsJapa(title, source, { verdicts, order, code, ...options }) {
  test(title, async () => {
    const { japa, gunner } = await onBoth(source, options);
    assert.deepEqual(japa.verdicts, verdicts, japa.output);
    if (order) assert.deepEqual(japa.order, order);
    assert.equal(japa.code, code ?? Number(verdicts.some(line => line.endsWith(': failed'))));

    assert.deepEqual(gunner.events, japa.events);
    assert.deepEqual(gunner.order, japa.order);
    assert.equal(gunner.code, japa.code, gunner.output);
  });
}
