import type { FrontEnd } from '@gunner/front-end';
import type { Configuration } from './configurations';
import type { Claim } from './ownership';
import { isInside } from './packages';

/**
 * A file that shows no sign of any API may still get one in a way that we cannot see. Once all files
 * have been looked at, this gives such files back to Gunner's own rule, unless their runner is in use.
 */
export function settleClaims(
  claims: ReadonlyMap<string, Claim>,
  frontEnds: readonly FrontEnd[],
): (path: string) => Claim | undefined {
  const evident = [...claims].filter(([, claim]) => claim.isEvident);
  const inUse = new Set(evident.map(([, claim]) => claim.configuration));
  const plainFiles = evident.flatMap(([path, claim]) => (claim.configuration ? [] : path));
  const stoodInFor = frontEnds.flatMap(({ standIns = {} }) => Object.keys(standIns));

  /** Whether its package has tests that only have to be loaded, as those of Gunner and tape do. */
  const hasPlainTests = ({ package: pkg }: Configuration): boolean =>
    stoodInFor.some(name => pkg.dependsOn(name)) ||
    plainFiles.some(path => isInside(pkg.root, path));

  function keeps(configuration: Configuration, path: string): boolean {
    const { usage, listed, frontEnd, package: pkg } = configuration;
    if (inUse.has(configuration)) return listed.has(path) || !hasPlainTests(configuration);
    const isMeant = usage === 'configures' || pkg.testScript.includes(frontEnd.name);
    return isMeant && !hasPlainTests(configuration);
  }

  return path => {
    const claim = claims.get(path);
    if (!claim?.configuration || claim.isEvident || keeps(claim.configuration, path)) return claim;
    return { ...claim, configuration: undefined };
  };
}
