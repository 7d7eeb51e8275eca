import { notice } from '../settings/notice';
import { isUsageError } from '../settings/usage-error';

/** Until a run has begun nothing guards the exit code, and a configuration can exit or hang. */
function endedEarly(code: number): void {
  if (code !== 0) return;
  notice(
    'gunner: The process ended while the configuration or a reporter was loading. No test ran.',
  );
  process.exitCode = 2;
}

function refuse(thrown: unknown): never {
  notice(`gunner: ${isUsageError(thrown) ? thrown.message : (Object(thrown).stack ?? thrown)}`);
  process.exit(2);
}

/** Calls `prepare`, and then the function that it gives. Wrong usage ends the process with exit code 2. */
export async function start(prepare: () => Promise<() => unknown>): Promise<void> {
  process.on('exit', endedEarly);
  const work = await prepare().catch(refuse);
  process.off('exit', endedEarly);
  try {
    await work();
  } catch (thrown) {
    if (isUsageError(thrown)) refuse(thrown);
    throw thrown;
  }
}
