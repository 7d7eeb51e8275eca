import { type ChildProcess, spawn } from 'node:child_process';
import { join } from 'node:path';

/** Sees to it that child processes end with this one, even when this one is killed. */
export class Reaper {
  private readonly children = new Set<ChildProcess>();
  private readonly process = spawn(
    process.execPath,
    [join(__dirname, 'gunner.runner.reaper.cjs')],
    {
      stdio: ['pipe', 'ignore', 'ignore'],
      // In a group of its own, so that it survives a signal to ours. It needs no options or coverage.
      detached: true,
      windowsHide: true,
      env: { NODE_V8_COVERAGE: '' },
    },
  );
  private readonly killAll = (): void => {
    for (const child of this.children) child.kill('SIGKILL');
  };

  constructor() {
    this.process.on('error', () => {});
    this.process.stdin.on('error', () => {});
    this.process.unref();
    process.on('exit', this.killAll);
  }

  adopt(child: ChildProcess): void {
    if (child.pid === undefined) return;
    this.children.add(child);
    this.process.stdin.write(`+${child.pid}\n`);
    child.on('exit', () => {
      this.children.delete(child);
      this.process.stdin.write(`-${child.pid}\n`);
    });
  }

  /** For when all children have ended. */
  dismiss(): void {
    process.off('exit', this.killAll);
    this.process.kill('SIGKILL');
  }
}
