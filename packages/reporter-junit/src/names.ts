import { clip } from './bounded-text';
import { visible } from './xml';

const NAME_LIMIT = 10_000;

export function joined(titles: readonly string[]): string {
  return clip(titles.join(' > '), NAME_LIMIT);
}

/**
 * `file.suite`. Jenkins takes what is before the last dot for the package and the rest for the
 * class, so the suite's part has no dot, and is never left out: the class would be "js".
 */
export function classnameOf(file: string | null, titles: readonly string[]): string {
  const baseName = file?.slice(file.lastIndexOf('/') + 1).replace(/\.\w+$/, '');
  const className = (joined(titles) || baseName || 'tests').replaceAll('.', '_');
  return visible(file ? `${file}.${className}` : className);
}

/** Gives the cases of one classname different names, since GitLab drops a case that repeats both. */
export class UniqueNames {
  /** For each name that is taken, the last number that was put after it. */
  private readonly taken = new Map<string, number>();

  claim(wanted: string): string {
    const base = visible(wanted);
    let number = this.taken.get(base);
    let name = base;
    if (number !== undefined) {
      while (this.taken.has(name)) name = `${base} (${++number})`;
      this.taken.set(base, number);
    }
    this.taken.set(name, 1);
    return name;
  }
}
