import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/build/workspace.mjs';
import { deadLinks } from './docs/links.mjs';
import { pages } from './docs/pages.mjs';

for (const page of pages) {
  test(`the relative links of ${page} lead somewhere`, () => {
    assert.deepEqual(deadLinks(join(root, page)), []);
  });
}
