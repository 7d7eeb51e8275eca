import type { StoredEvent } from '@gunner/core';

/** Picks out one log's events that are of a test which the merged run already has. */
export class Repeats {
  /** The ids of the tests that came again. */
  private readonly ids = new Set<string>();
  /** How many tests are open, counting from the outermost repeated one. */
  private depth = 0;

  /** `sources` says which log each test came from. All logs of a merge share it. */
  constructor(
    private readonly path: string,
    private readonly sources: Map<string, string>,
  ) {}

  /** Whether a repeated test is open. */
  get inside(): boolean {
    return this.depth > 0;
  }

  /** Needs every event, in order and properly nested. */
  isRepeated(event: StoredEvent): boolean {
    switch (event.type) {
      case 'test:start':
        if (this.depth === 0 && !this.sources.has(event.test.id)) {
          this.sources.set(event.test.id, this.path);
          return false;
        }
        this.ids.add(event.test.id);
        this.depth++;
        return true;
      case 'test:pass':
      case 'test:fail':
      case 'test:skip':
      case 'test:todo':
        if (this.depth === 0) return false;
        this.depth--;
        return true;
      default:
        return this.depth > 0 && event.type !== 'run:error';
    }
  }

  /** Says what was left out, if anything. */
  describe(): string | undefined {
    const [first] = this.ids;
    if (first === undefined) return undefined;
    const others = this.ids.size > 1 ? `, and ${this.ids.size - 1} more` : '';
    return `repeats the test "${first}" of ${this.sources.get(first)}${others}. Only the first outcome of each is reported. Merge logs that have no test in common.`;
  }
}
