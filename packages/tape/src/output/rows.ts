import type { AssertResult } from '../assertions/result';
import type { TestState } from '../test/test-state';
import type { Format } from './format';
import type { ResultStream } from './stream';

/** What a stream in object mode gives. A string is a comment. */
export type Row =
  | {
      type: 'test';
      name: string;
      id: number;
      skip: boolean | string;
      todo: boolean | string;
      parent?: number;
    }
  | (AssertResult & { type: 'assert'; test: number | undefined })
  | { type: 'end'; test: number }
  | string;

/** tape's object mode. */
export class Rows implements Format {
  constructor(private readonly stream: ResultStream) {}

  started({ id, parent, definition: { name, skip, todo } }: TestState): void {
    this.add({ type: 'test', name, id, skip, todo, ...(parent && { parent: parent.id }) });
  }

  asserted(result: AssertResult, state: TestState | undefined): void {
    this.add({ ...result, test: state?.id, type: 'assert' });
  }

  commented(text: string): void {
    this.add(text);
  }

  ended(state: TestState): void {
    this.add({ type: 'end', test: state.id });
  }

  drained(): void {
    this.stream.finish();
  }

  close(): void {
    this.stream.finish();
  }

  private add(row: Row): void {
    this.stream.push(row);
  }
}
