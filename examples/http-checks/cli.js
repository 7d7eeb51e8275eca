#!/usr/bin/env node
import { readChecks } from './read-checks.js';
import { runChecks } from './run-checks.js';

const [file, origin] = process.argv.slice(2);
if (!URL.canParse(origin)) {
  console.error('Usage: node cli.js checks.json http://127.0.0.1:3000');
  process.exit(2);
}

// The run is embedded, so signals, output and the exit code are this program's to handle.
const controller = new AbortController();
process.once('SIGINT', () => controller.abort());

function onProgress({ done, total, name, status, detail }) {
  console.log(`[${done}/${total}] ${status} ${name}${detail ? `: ${detail}` : ''}`);
}

try {
  const { signal } = controller;
  const options = { origin, signal, onProgress, concurrency: 4 };
  const { ok, errors } = await runChecks(await readChecks(file), options);
  for (const error of errors) console.error(error.message);
  if (!ok) process.exitCode = signal.aborted ? 130 : 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
