import type { TestInfo } from '../events/payloads';

/*
 * An id reads `file>suite>nested~parent test|title`. It goes by titles and not by position, so it
 * holds when other tests come and go. A repeated suite has `#2`, `#3`, … after its title, and a
 * repeated test `*2`, `*3`, … before the bar. The test's own title comes last, and needs no escapes.
 */

export function escapeIdPart(text: string): string {
  return text.replace(/[\\>~|#*]/g, '\\$&');
}

/** Counts the uses of titles among the children of one parent. */
export class TitleCounts {
  constructor(private readonly counts = new Map<string, number>()) {}

  copy(): TitleCounts {
    return new TitleCounts(new Map(this.counts));
  }

  next(title: string): number {
    const use = (this.counts.get(title) ?? 0) + 1;
    this.counts.set(title, use);
    return use;
  }
}

export function suiteId(parent: string, title: string, use: number): string {
  return `${parent}>${escapeIdPart(title)}${use === 1 ? '' : `#${use}`}`;
}

/** What stands before the title in a test's id. */
export function testPrefix(scope: string, use: number): string {
  return use === 1 ? `${scope}|` : `${scope}*${use}|`;
}

/** The scope of a test's subtests. */
export function scopeInside({ id, title }: TestInfo): string {
  return `${id.slice(0, -title.length - 1)}~${escapeIdPart(title)}`;
}

/** For each suite and test around a test, and for the test itself: which use of its title it is. */
export function occurrencesOf({ id, title }: TestInfo): number[] {
  const prefix = id.slice(0, id.length - title.length).replace(/\\./gs, '');
  const parts = prefix.matchAll(/>[^>#*~|]*(?:#(\d+))?|(?:\*(\d+))?[~|]/g);
  return Array.from(parts, ([, ofSuite, ofTest]) => Number(ofSuite ?? ofTest ?? 1));
}
