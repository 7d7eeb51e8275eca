import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { SnapshotStore } from '../dist/gunner.snapshot.mjs';

/** A temporary folder with the test file `a.test.js`, which is removed after the test `t`. */
export function scratch(t) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gunner-snapshot-')));
  t.after(() => rmSync(folder, { recursive: true }));
  const testFile = join(folder, 'a.test.js');
  const snap = join(folder, '__snapshots__/a.test.js.snap');
  return {
    folder,
    testFile,
    snap,
    open: update => new SnapshotStore({ testFile, header: '// Gunner Snapshot v1', update }),
    read: path => readFileSync(path, 'utf8'),
    write(path, text) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    },
  };
}

/** Runs a source as the test file. `expect(text).inline(snapshot)` compares, and the results are returned. */
export function runInline(store, testFile, source, values = {}) {
  const results = [];
  const expect = text => ({
    inline(...args) {
      const argument = typeof args[0] === 'object' ? 1 : 0;
      const site = {};
      Error.captureStackTrace(site, this.inline);
      const call = { snapshot: args[argument], site, method: 'inline', argument };
      results.push(store.compareInline({ test: 1, text, ...call }));
    },
  });
  runInNewContext(source.replace(/^\uFEFF/, ''), { expect, ...values }, testFile);
  return results;
}
