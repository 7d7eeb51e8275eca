import { dirname, resolve } from 'node:path';
import type { CommandOptions, Package, Project } from '@gunner/front-end';
import { type Discovery, pickTestFiles } from '../files/discover';
import { portable } from '../files/patterns';
import { type Finding, search } from '../files/search';
import { isTestFile } from '../files/test-file-rule';
import { resolveFrom } from '../load/load-module';
import { listOf, type Settings } from '../settings/table';
import { builtInFrontEnds, frontEndNamed } from './built-in';
import { type Configuration, Configurations } from './configurations';
import { type Claim, Ownership, prepares } from './ownership';
import { isInside, Packages } from './packages';
import { noticesOfPassedOver, passedOverPackages } from './passed-over';
import { settleClaims } from './settle-claims';

/** A project that a file is run in. */
export interface Owner {
  readonly configuration: Configuration;
  readonly project: Project;
}

export interface FoundTests extends Discovery {
  /** The projects of each file that has any, by its name in `files`. */
  readonly owners: ReadonlyMap<string, readonly Owner[]>;
  /** All projects of the runners that are in use. `undefined` stands for the files that have none. */
  readonly projects: readonly (Project | undefined)[];
  /** What the front ends have to say about their configurations. */
  readonly notices: readonly string[];
}

/** Adds the files that runners list and the search passed by, as in hidden or git-ignored folders. */
function withListed(finding: Finding, all: readonly Configuration[], cwd: string): Finding {
  const { kind, argument, candidates } = finding;
  const folder = resolve(cwd, argument);
  const isMeant = (path: string, { root }: Package): boolean =>
    kind === 'name'
      ? isInside(cwd, path) && portable(cwd, path).toLowerCase().includes(argument.toLowerCase())
      : kind === 'folder' && (isInside(folder, path) || isInside(folder, root));
  const scripts = all.flatMap(({ listed, package: pkg }) =>
    [...listed.keys()].filter(path => isMeant(path, pkg)),
  );
  return { ...finding, candidates: [...candidates, { scripts, ignored: [], areTests: false }] };
}

function ownersOf(path: string, configuration: Configuration): Owner[] {
  const { listed, projects } = configuration;
  const holder = projects.find(({ root }) => isInside(root, path)) ?? projects[0];
  return (listed.get(path) ?? (holder ? [holder] : [])).map(project => ({
    configuration,
    project,
  }));
}

/** Finds the test files, each by the rules of the runner that it belongs to. */
export async function findTests(
  settings: Settings,
  options: CommandOptions,
  cwd: string,
): Promise<FoundTests> {
  const named = settings.api === undefined ? undefined : await frontEndNamed(settings.api, cwd);
  const frontEnds = named ? [named] : builtInFrontEnds();
  const packages = new Packages(cwd);
  const configurations = new Configurations(frontEnds, options);
  const searched = search(listOf(settings.files), cwd, settings.usualFiles);
  const passedOver = passedOverPackages(searched, packages, configurations, cwd);
  const around = (folder: string): readonly Package[] =>
    packages.around(folder).filter(pkg => !passedOver.has(pkg));

  // A runner may list files that Gunner's own rule would not find, so those are asked first.
  const folders = searched.findings.filter(({ kind }) => kind === 'folder' || kind === 'name');
  const starts = folders.map(({ kind, argument }) => resolve(cwd, kind === 'name' ? '' : argument));
  const roots = folders.length > 0 ? searched.manifests.map(manifest => dirname(manifest)) : [];
  for (const pkg of new Set([...starts, ...roots].flatMap(folder => around(folder)[0] ?? []))) {
    for (const frontEnd of configurations.usedBy(pkg)) await configurations.of(frontEnd, pkg);
  }
  if (named && prepares(named)) await configurations.of(named, packages.current);
  const findings = searched.findings.map(one => withListed(one, configurations.all, cwd));

  const preloaded = [...listOf(settings.require), ...listOf(settings.import)].flatMap(
    name => resolveFrom(cwd, name) ?? [],
  );
  const ownership = new Ownership(frontEnds, configurations, around, packages.current, preloaded);
  const isListed = (path: string): boolean => configurations.all.some(one => one.listed.has(path));
  const claims = new Map<string, Claim>();
  for (const { scripts, areTests } of findings.flatMap(finding => finding.candidates)) {
    for (const path of scripts) {
      if (claims.has(path) || !(areTests || isListed(path) || isTestFile(path, cwd))) continue;
      claims.set(
        path,
        await (named ? ownership.claimFor(named, path, true) : ownership.claim(path)),
      );
    }
  }

  const claimOf = settleClaims(claims, frontEnds);
  const inUse = new Set([...claims.keys()].map(path => claimOf(path)?.configuration));
  const failed = configurations.all.find(
    one => one.error && (inUse.has(one) || !inUse.has(undefined)),
  );
  if (failed) throw failed.error;

  // A folder that the user names is searched by our own rule if no runner lists a file in it.
  const allListed = configurations.all.flatMap(one => [...one.listed.keys()]);
  const unlisted = starts.filter(
    folder =>
      around(folder)[0]?.root !== folder &&
      folder !== cwd &&
      !allListed.some(path => isInside(folder, path)),
  );
  const isTest = (path: string): boolean => {
    const { configuration } = claimOf(path) ?? {};
    if (configuration?.listed.has(path)) return true;
    const hasSay = configuration?.usage && configuration.frontEnd.configure;
    if (hasSay && !unlisted.some(folder => isInside(folder, path))) return false;
    return (claims.has(path) || inUse.has(undefined) || inUse.size === 0) && isTestFile(path, cwd);
  };
  const isOwn = (path: string): boolean => !claimOf(path)?.configuration;
  const discovery = pickTestFiles({ ...searched, findings }, settings, cwd, { isTest, isOwn });

  const owners = new Map<string, Owner[]>();
  for (const { file } of discovery.files) {
    const path = resolve(cwd, file);
    // A file that is run by line goes by its real path, which the search may not have seen.
    const { configuration } = claimOf(path) ?? (await ownership.claim(path));
    if (configuration) owners.set(file, ownersOf(path, configuration));
  }
  const unused = [...passedOver].flatMap(pkg => noticesOfPassedOver(pkg, configurations, cwd));
  const notices = configurations.all.flatMap(one => (inUse.has(one) ? one.notices : []));
  const projects = [...(inUse.size > 0 ? inUse : configurations.all)].flatMap(
    (one): readonly (Project | undefined)[] => one?.projects ?? [undefined],
  );
  return { ...discovery, owners, projects, notices: [...new Set([...notices, ...unused])] };
}
