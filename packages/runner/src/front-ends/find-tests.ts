import { dirname, resolve, sep } from 'node:path';
import type { CommandOptions, FrontEnd, Package, Project } from '@gunner/front-end';
import { type Discovery, pickTestFiles } from '../files/discover';
import { portable } from '../files/patterns';
import { type Finding, type Search, search } from '../files/search';
import { isTestFile } from '../files/test-file-rule';
import { listOf, type Settings } from '../settings/table';
import { builtInFrontEnds, frontEndNamed, titleOf } from './built-in';
import { type Configuration, Configurations } from './configurations';
import { type Claim, Ownership, prepares } from './ownership';
import { hasWorkspaces, Packages } from './packages';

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

const IN_FIXTURES = /(?:^|\/)(?:fixtures|__fixtures__)(?:\/|$)/;

export const isInside = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder + sep);

/**
 * The packages inside the searched folders whose own settings do not count: fixtures, and those in
 * a package that has a runner and no workspaces, since that runner alone would be started.
 */
function passedOverPackages(
  found: Search,
  packages: Packages,
  configurations: Configurations,
  cwd: string,
): Set<Package> {
  const named = found.findings.map(({ argument }) => resolve(cwd, argument));
  const inner = found.manifests.flatMap(manifest => packages.around(dirname(manifest))[0] ?? []);
  return new Set(
    inner.filter(({ root }) => {
      if (isInside(root, cwd) || named.some(path => isInside(root, path))) return false;
      const outer = packages.around(dirname(root)).filter(pkg => isInside(cwd, pkg.root));
      const hasOneRunner = outer.some(pkg => configurations.usedBy(pkg).length > 0);
      return IN_FIXTURES.test(portable(cwd, root)) || (hasOneRunner && !outer.some(hasWorkspaces));
    }),
  );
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

/** The claims as they stand once it is known which runners have tests at all. */
function settle(claims: ReadonlyMap<string, Claim>): (path: string) => Claim | undefined {
  const evident = [...claims.values()].filter(claim => claim.isEvident);
  const inUse = new Set(evident.map(claim => claim.configuration));
  return path => {
    const claim = claims.get(path);
    // A runner that is only left over in package.json must not take the helpers of Gunner tests.
    const isLeftOver = inUse.has(undefined) && !inUse.has(claim?.configuration);
    return claim && isLeftOver ? { ...claim, configuration: undefined } : claim;
  };
}

function ownersOf(path: string, configuration: Configuration): Owner[] {
  const { listed, projects } = configuration;
  const holder = projects.find(({ root }) => isInside(root, path)) ?? projects[0];
  return (listed.get(path) ?? (holder ? [holder] : [])).map(project => ({
    configuration,
    project,
  }));
}

function noticeOfPassedOver(pkg: Package, frontEnd: FrontEnd, cwd: string): string {
  const folder = portable(cwd, pkg.root);
  return `${folder} has its own ${titleOf(frontEnd)} configuration, but is not a workspace of this package. To run it with that, name the folder.`;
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

  const ownership = new Ownership(frontEnds, configurations, around, packages.current);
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

  const claimOf = settle(claims);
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
  const unused = [...passedOver].flatMap(pkg =>
    configurations
      .usedBy(pkg)
      .filter(one => one.detect?.(pkg) === 'configures')
      .filter(() => !IN_FIXTURES.test(portable(cwd, pkg.root)))
      .map(frontEnd => noticeOfPassedOver(pkg, frontEnd, cwd)),
  );
  const notices = configurations.all.flatMap(one => (inUse.has(one) ? one.notices : []));
  const projects = [...(inUse.size > 0 ? inUse : configurations.all)].flatMap(
    (one): readonly (Project | undefined)[] => one?.projects ?? [undefined],
  );
  return { ...discovery, owners, projects, notices: [...new Set([...notices, ...unused])] };
}
