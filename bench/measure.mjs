import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

// The certificates add to every start of Node, and runners change their reporters for CI.
const { NODE_EXTRA_CA_CERTS, CI, ...env } = process.env;

export { env };

const KEPT = 4096;

export function layOut(cwd, { files }) {
  rmSync(cwd, { recursive: true, force: true });
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
}

/** Runs an entry once into pipes. Gives its wall time in ms, and its largest process's peak memory in MB. */
export async function measure(cwd, { name, command, passed, count }) {
  const usage = `${cwd}.usage`;
  const started = performance.now();
  const child = spawn('/usr/bin/time', ['-f', '%M', '-o', usage, ...command], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  // Only the ends are kept, so that reading a long report takes no time from the one that writes it.
  const streams = [child.stdout, child.stderr].map(stream => {
    const chunks = [];
    stream.on('data', chunk => {
      if (chunks.push(chunk) > 64) chunks.splice(1, 1);
    });
    return chunks;
  });
  const code = await new Promise((resolve, reject) =>
    child.on('close', resolve).on('error', reject),
  );
  const time = performance.now() - started;

  const ends = streams
    .map(chunks => Buffer.concat(chunks))
    .flatMap(bytes => [bytes.subarray(0, 300), bytes.subarray(-KEPT)]);
  const output = stripVTControlCharacters(ends.join('\n'));
  const counted = Number(passed?.exec(output)?.[1].replaceAll(',', ''));
  if (code !== 0 || (passed && counted !== count)) {
    throw new Error(
      `${name} exited with ${code} and passed ${counted} of ${count} tests:\n${output.slice(-1000)}`,
    );
  }
  return { time, memory: Number(readFileSync(usage, 'utf8')) / 1024 };
}
