import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Gunner } from '@gunner/core';
import { tap } from '@gunner/reporter-tap';
import { Parser } from 'tap-parser';

export const noProve = Boolean(spawnSync('prove', ['--version']).error) && 'prove is not installed';

function flatten(events) {
  return events.flatMap(event => (event[0] === 'child' ? flatten(event[1]) : [event]));
}

/** What tap-parser makes of the text. `extra` is whatever it did not take for TAP. */
export function parseTap(text) {
  // Through bytes, as a pipe would go: a lone surrogate would not survive that.
  const events = flatten(Parser.parse(Buffer.from(text).toString(), { strict: true }));
  const all = type => events.filter(event => event[0] === type).map(event => event[1]);
  return {
    points: all('assert'),
    comments: all('comment'),
    extra: all('extra'),
    final: all('complete').at(-1),
  };
}

/** Runs prove once over all the texts, as files named 0.tap, 1.tap and so on. */
export function prove(texts) {
  const cwd = mkdtempSync(join(tmpdir(), 'gunner-tap-'));
  try {
    const files = texts.map((text, index) => {
      writeFileSync(join(cwd, `${index}.tap`), text);
      return `${index}.tap`;
    });
    return spawnSync('prove', ['--norc', '--exec', 'cat', ...files], { cwd, encoding: 'utf8' });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Runs the tests that `define` adds, and resolves to their TAP. */
export async function tapOf(define, { title = '', version } = {}) {
  const gunner = new Gunner(title);
  define(gunner);
  let text = '';
  const reporter = tap({ version, output: piece => (text += piece) });
  await gunner.run({ standalone: false, reporter });
  return text;
}
