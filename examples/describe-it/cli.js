#!/usr/bin/env node
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { startRun } from '@gunner/core';
import { nextFile } from './index.js';

const { values, positionals: files } = parseArgs({
  options: { reporter: { type: 'string' }, grep: { type: 'string' }, bail: { type: 'boolean' } },
  allowPositionals: true,
});
const { default: reporter } = await import(values.reporter ?? '@gunner/reporter-pretty');

const run = startRun({ ...values, reporter: reporter(), exit: true });
for (const file of files) {
  nextFile();
  await run.load(file, () => import(pathToFileURL(file).href));
}
await run.end();
