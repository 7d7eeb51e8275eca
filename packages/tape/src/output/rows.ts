import type { AssertResult } from '../assertions/result';
import type { Course } from '../test/course';
import type { Sink } from './sink';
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
export class Rows implements Sink {
  constructor(private readonly stream: ResultStream) {}

  started({ id, parent, definition: { name, skip, todo } }: Course): void {
    this.add({ type: 'test', name, id, skip, todo, ...(parent && { parent: parent.id }) });
  }

  asserted(result: AssertResult, course: Course | undefined): void {
    this.add({ ...result, test: course?.id, type: 'assert' });
  }

  commented(text: string): void {
    this.add(text);
  }

  ended(course: Course): void {
    this.add({ type: 'end', test: course.id });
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
