const RESERVED = /[\\>|#]/;

export function escapeIdPart(text: string): string {
  return RESERVED.test(text) ? text.replace(/[\\>|#]/g, '\\$&') : text;
}

/**
 * Names the children of one parent: `file>suite>nested|test|subtest`. Ids go by title and not by
 * position, so they hold when other tests come and go. A repeated title gets `#2`, `#3`, ….
 */
export class Ids {
  private uses: Map<string, number> | undefined;
  private readonly testPrefix: string;

  constructor(private readonly parent: string) {
    this.testPrefix = `${parent}|`;
  }

  suite(title: string): string {
    return this.parent + this.count(`>${escapeIdPart(title)}`);
  }

  test(title: string, knownUnique = false): string {
    const part = escapeIdPart(title);
    return this.testPrefix + (knownUnique ? part : this.count(part));
  }

  private count(part: string): string {
    this.uses ??= new Map();
    const use = (this.uses.get(part) ?? 0) + 1;
    this.uses.set(part, use);
    return use === 1 ? part : `${part}#${use}`;
  }
}
