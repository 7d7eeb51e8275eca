import type { Reporter, Run } from '@gunner/core';

/** Makes a failing exit code that users' code leaves behind an error, so that the reports agree with it. */
export class ExitCodeCheck {
  private failed = false;

  readonly reporter: Reporter = events => {
    for (const type of ['test:fail', 'run:error'] as const)
      events.on(type, () => (this.failed = true));
  };

  applyTo(run: Run): void {
    run.whenDone(() => {
      if (this.failed || !Number(process.exitCode)) return;
      run.error(
        `Some code set process.exitCode to ${process.exitCode}, as another test runner does when its tests fail.`,
      );
    });
  }
}
