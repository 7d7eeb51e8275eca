import { expandGlob, portable, readPattern } from './patterns';
import { type Listing, walk } from './walk';

/** Scripts that an argument stands for, as absolute paths. */
export interface Candidates {
  readonly scripts: readonly string[];
  /** Those that it would stand for too, if git did not ignore them. */
  readonly ignored: readonly string[];
  /** Whether they run whatever they are called, as named files and the matches of a glob do. */
  readonly areTests: boolean;
  /** For `file:line`. */
  readonly line?: number | undefined;
}

/** What one argument led to. A `name` is no path, and stands for the files whose paths contain it. */
export interface Finding {
  readonly argument: string;
  readonly kind: 'file' | 'folder' | 'glob' | 'name';
  readonly candidates: readonly Candidates[];
}

/** What the arguments lead to, with all that lies in the folders that were searched for them. */
export interface Search extends Listing {
  readonly findings: readonly Finding[];
}

function narrow(candidates: Candidates, keep: (path: string) => boolean): Candidates {
  const { scripts, ignored } = candidates;
  return { ...candidates, scripts: scripts.filter(keep), ignored: ignored.filter(keep) };
}

/**
 * Searches for what the arguments name, and decides nothing yet about which scripts are tests.
 * `usual` are the paths to search where there is no argument, and for an argument that is no path.
 */
export function search(
  patterns: readonly string[],
  cwd: string,
  usual: readonly string[] = [],
): Search {
  const listings = new Map<string, Listing>();
  const isWanted = (pattern: string): boolean => !pattern.startsWith('!');
  const defaults = usual.some(isWanted) ? usual.filter(isWanted) : ['.'];

  function scriptsIn(folder: string, areTests: boolean): Candidates {
    const listing = listings.get(folder) ?? walk(folder, cwd);
    listings.set(folder, listing);
    return { scripts: listing.scripts, ignored: listing.ignored, areTests };
  }

  function findPath(argument: string): Finding {
    const match = readPattern(argument, cwd);
    if (match.kind === 'missing') return { argument, kind: 'name', candidates: [] };
    const found = (candidates: Candidates): Finding => ({
      argument,
      kind: match.kind,
      candidates: [candidates],
    });
    if (match.kind === 'folder') return found(scriptsIn(match.path, false));
    if (match.kind === 'file')
      return found({ scripts: [match.path], ignored: [], areTests: true, line: match.line });
    const matched = expandGlob(match);
    if (matched.size === 0) return { argument, kind: 'glob', candidates: [] };
    return found(narrow(scriptsIn(match.base, true), path => matched.has(path)));
  }

  function find(argument: string): Finding {
    const finding = findPath(argument);
    if (finding.kind !== 'name') return finding;
    const part = argument.replaceAll('\\', '/').replace(/^\.\//, '').toLowerCase();
    const contains = (path: string): boolean => portable(cwd, path).toLowerCase().includes(part);
    const all = defaults.flatMap(pattern => findPath(pattern).candidates);
    return { ...finding, candidates: all.map(candidates => narrow(candidates, contains)) };
  }

  const wanted = patterns.filter(isWanted);
  const findings = wanted.length > 0 ? wanted.map(find) : defaults.map(findPath);
  const all = [...listings.values()];
  const scripts = new Set(all.flatMap(listing => listing.scripts));
  const ignored = new Set(all.flatMap(listing => listing.ignored));
  return {
    findings,
    scripts: [...scripts],
    manifests: [...new Set(all.flatMap(listing => listing.manifests))],
    ignored: [...ignored].filter(path => !scripts.has(path)),
    ignoredIsPartial: all.some(listing => listing.ignoredIsPartial),
  };
}
