import { dirname, resolve } from 'node:path';
import type { Package } from '@gunner/front-end';
import { portable } from '../files/patterns';
import type { Search } from '../files/search';
import { titleOf } from './built-in';
import type { Configurations } from './configurations';
import { hasWorkspaces, isInside, type Packages } from './packages';

const IN_FIXTURES = /(?:^|\/)(?:fixtures|__fixtures__)(?:\/|$)/;

/**
 * The packages inside the searched folders whose own settings do not count: fixtures, and those in
 * a package that has a runner and no workspaces, since that runner alone would be started.
 */
export function passedOverPackages(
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

export function noticesOfPassedOver(
  pkg: Package,
  configurations: Configurations,
  cwd: string,
): string[] {
  const folder = portable(cwd, pkg.root);
  return configurations
    .usedBy(pkg)
    .filter(frontEnd => frontEnd.detect?.(pkg) === 'configures' && !IN_FIXTURES.test(folder))
    .map(
      frontEnd =>
        `${folder} has its own ${titleOf(frontEnd)} configuration, but is not a workspace of this package. To run it with that, name the folder.`,
    );
}
