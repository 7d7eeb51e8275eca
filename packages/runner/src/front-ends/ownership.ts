import { dirname } from 'node:path';
import type { FrontEnd, Package } from '@gunner/front-end';
import { portable } from '../files/patterns';
import { UsageError } from '../settings/usage-error';
import { ApiUse } from './api-use';
import { titleOf } from './built-in';
import type { Configuration, Configurations } from './configurations';

/** Whose a file is. */
export interface Claim {
  /** Undefined for a file that shows no sign of any API. */
  readonly frontEnd: FrontEnd | undefined;
  /** Undefined for a file that only has to be loaded, as one of Gunner tests. */
  readonly configuration: Configuration | undefined;
  /** Whether the file itself shows it, by an import or a global. Otherwise its runner merely lists it. */
  readonly isEvident: boolean;
}

/** Whether a front end has anything to do for a file of its own. */
export const prepares = ({ load, configure }: FrontEnd): boolean => Boolean(load ?? configure);

/** Decides which front end a file belongs to. */
export class Ownership {
  private readonly use = new ApiUse();

  constructor(
    private readonly frontEnds: readonly FrontEnd[],
    private readonly configurations: Configurations,
    /** The packages whose settings count for a folder, the nearest first. */
    private readonly packagesAround: (folder: string) => readonly Package[],
    /** The package of the current folder. */
    private readonly current: Package,
    /** The modules that are loaded before all test files. */
    private readonly preloaded: readonly string[],
  ) {}

  /** An import decides first, then a global, then an import by a helper, then a runner's list of files. */
  async claim(path: string): Promise<Claim> {
    const { use, frontEnds } = this;
    const packages = this.packagesAround(dirname(path));
    const used = [...new Set(packages.flatMap(pkg => this.configurations.usedBy(pkg)))];

    const imported = frontEnds.filter(one => prepares(one) && use.imports(path, one));
    if (imported.length > 0) return this.choose(path, imported, true);

    const globalUsers: FrontEnd[] = [];
    for (const frontEnd of used.filter(one => use.usesGlobals(path, one))) {
      const { projects, usage } = await this.configurationOf(frontEnd, path);
      if (usage === 'depends' && this.preloadsAnApi()) continue;
      if (projects.some(project => project.globals !== false)) globalUsers.push(frontEnd);
    }
    if (globalUsers.length > 0) return this.choose(path, globalUsers, true);

    const plain = frontEnds.find(
      one => !prepares(one) && (used.length > 0 ? use.imports(path, one) : use.mentions(path, one)),
    );
    if (plain) return { frontEnd: plain, configuration: undefined, isEvident: true };

    for (const helper of use.helpersOf(path)) {
      const frontEnd = frontEnds.find(one => use.imports(helper, one));
      if (frontEnd) return this.claimFor(frontEnd, path, true);
    }
    if (used.length > 0) return this.choose(path, used, false);
    return { frontEnd: undefined, configuration: undefined, isEvident: false };
  }

  /** Whether a preloaded module imports an API that has no globals, and so may make some for it. */
  private preloadsAnApi(): boolean {
    const plain = this.frontEnds.filter(one => !prepares(one));
    return this.preloaded.some(path => plain.some(one => this.use.imports(path, one)));
  }

  async claimFor(frontEnd: FrontEnd, path: string, isEvident: boolean): Promise<Claim> {
    const configuration = prepares(frontEnd)
      ? await this.configurationOf(frontEnd, path)
      : undefined;
    return { frontEnd, configuration, isEvident };
  }

  /**
   * The nearest package that configures the runner has the say, or one further out that has it among
   * its projects. A nearer one that only depends on the runner keeps the files that those leave out,
   * since its own script would run them.
   */
  private async configurationOf(frontEnd: FrontEnd, path: string): Promise<Configuration> {
    const { configurations } = this;
    const packages = this.packagesAround(dirname(path));
    const depending: Configuration[] = [];
    let configured: Configuration | undefined;
    for (const pkg of packages.filter(one => configurations.usedBy(one).includes(frontEnd))) {
      // Beyond the current package's own configuration, the runner would not look.
      if (configured && !pkg.root.startsWith(this.current.root)) break;
      const next = await configurations.of(frontEnd, pkg);
      const inner = configured?.package.root;
      if (inner && !next.listed.get(path)?.some(project => project.root === inner)) continue;
      if (next.usage === 'configures') configured = next;
      else depending.push(next);
    }
    const all = configured ? [configured, ...depending] : depending;
    const found = all.find(one => one.listed.has(path) || one.error) ?? all[0];
    return found ?? configurations.of(frontEnd, packages[0] ?? this.current);
  }

  private async choose(
    path: string,
    frontEnds: readonly FrontEnd[],
    isEvident: boolean,
  ): Promise<Claim> {
    const ranked: { configuration: Configuration; rank: number }[] = [];
    for (const frontEnd of frontEnds) {
      const configuration = await this.configurationOf(frontEnd, path);
      ranked.push({ configuration, rank: rankOf(configuration, path) });
    }
    const [best, second] = ranked.sort((a, b) => b.rank - a.rank);
    const configuration = best?.configuration;
    const wouldRun = configuration?.listed.has(path) || !configuration?.usage;
    if (configuration && isEvident && wouldRun && best.rank === second?.rank) {
      const [one, other] = [configuration.frontEnd, second.configuration.frontEnd];
      throw new UsageError(
        `${portable(this.current.root, path)} could be a test for ${titleOf(one)} or for ${titleOf(other)}. Say which with --api ${one.name} or --api ${other.name}, or with the key "api" in gunner.config.js.`,
      );
    }
    return { frontEnd: configuration?.frontEnd, configuration, isEvident };
  }
}

/** A runner that lists the file comes first, then the nearer package, then one that is configured. */
function rankOf({ listed, error, usage, package: pkg }: Configuration, path: string): number {
  if (!usage) return 0;
  const lists = listed.has(path) || error !== undefined;
  return (lists ? 1e6 : 0) + pkg.root.length * 2 + (usage === 'configures' ? 1 : 0);
}
