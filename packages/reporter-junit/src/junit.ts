import type { Reporter } from '@gunner/core';
import { Budget } from './budget';
import { Collection } from './collect';
import { count, JunitDocument } from './document';
import { Files } from './files';
import { checkOptions, type JunitOptions } from './options';

/** Writes JUnit XML, as CI servers read it, when the run ends. */
export function junit(options: JunitOptions = {}): Reporter {
  checkOptions(options);
  const { output, strict = false } = options;

  return (events, context) => {
    const writer = context.open(output);
    const hostname = globalThis.process?.getBuiltinModule?.('node:os').hostname() || 'localhost';
    const files = new Files(context.cwd, output);
    const collection = new Collection(events, files);
    let startTime = '';

    events.on('run:start', start => {
      startTime = start.startTime;
    });
    events.on('run:end', ({ ok, duration }) => {
      const { failure, error } = count(collection.groups.values());
      if (!ok && failure + error === 0) {
        collection.addError({ name: 'Error', message: 'The run failed.', phase: 'run' }, null);
      }
      const run = { startTime, duration, hostname, strict, files };
      const budget = new Budget();
      if (collection.hasText) {
        new JunitDocument({ write: budget.count }, budget.measure, collection, run).write();
      }
      new JunitDocument(writer, budget.divide(), collection, run).write();
    });
  };
}
