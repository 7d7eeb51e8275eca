import { current } from '@gunner/core';

/** Functions to call at the end of a test or suite, in stages. In each, the last one added is first. */
export class CleanUps<Stage extends string> {
  private readonly added: { readonly stage: Stage; readonly fn: () => unknown }[] = [];

  get isEmpty(): boolean {
    return this.added.length === 0;
  }

  add(stage: Stage, fn: () => unknown): void {
    this.added.push({ stage, fn });
  }

  /** One that throws fails the test or suite, and the others still run. */
  async run(stage: Stage, timeout: number): Promise<void> {
    const running = current();
    for (const entry of this.added.toReversed()) {
      if (entry.stage !== stage) continue;
      running?.context.timeout(timeout);
      try {
        await entry.fn.call(undefined);
      } catch (error) {
        if (!running) throw error;
        running.fail(error);
      }
    }
  }
}
