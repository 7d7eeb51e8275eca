import type { CommandOptions, FrontEnd, Package, Project, Usage } from '@gunner/front-end';
import { isUsageError, messageOf, UsageError } from '../settings/usage-error';
import { titleOf } from './built-in';

/** What one front end makes of one package. */
export interface Configuration {
  readonly frontEnd: FrontEnd;
  readonly package: Package;
  /** Undefined where only a file's import, or `--api`, says that the package uses the runner. */
  readonly usage: Usage | undefined;
  readonly projects: readonly Project[];
  /** The projects that each file is in, by its absolute path. */
  readonly listed: ReadonlyMap<string, readonly Project[]>;
  readonly notices: readonly string[];
  /** Why it could not be read. That stops the run only if the runner turns out to have tests. */
  readonly error: UsageError | undefined;
}

/** Calls `work` in another folder, as a runner that was started there would do it. */
export async function inFolder<Result>(
  folder: string,
  work: () => Result,
): Promise<Awaited<Result>> {
  const before = process.cwd();
  if (before === folder) return await work();
  process.chdir(folder);
  try {
    return await work();
  } finally {
    process.chdir(before);
  }
}

async function read(
  frontEnd: FrontEnd,
  pkg: Package,
  options: CommandOptions,
): Promise<Configuration> {
  const notices: string[] = [];
  const context = { package: pkg, options, notice: (text: string) => void notices.push(text) };
  let projects: readonly Project[] = [{ root: pkg.root, files: [], settings: undefined }];
  let error: UsageError | undefined;
  try {
    projects = (await inFolder(pkg.root, () => frontEnd.configure?.(context))) ?? projects;
  } catch (thrown) {
    const lead = `The ${titleOf(frontEnd)} configuration in ${pkg.root} could not be read: `;
    error = new UsageError((isUsageError(thrown) ? '' : lead) + messageOf(thrown));
  }
  const listed = new Map<string, Project[]>();
  for (const project of projects) {
    for (const file of new Set(project.files))
      listed.set(file, [...(listed.get(file) ?? []), project]);
  }
  return {
    frontEnd,
    package: pkg,
    usage: frontEnd.detect?.(pkg),
    projects,
    listed,
    notices,
    error,
  };
}

/** Has each front end read each package's configuration at most once. */
export class Configurations {
  /** Those that have been read, in that order. */
  readonly all: Configuration[] = [];
  private readonly users = new Map<Package, readonly FrontEnd[]>();

  constructor(
    private readonly frontEnds: readonly FrontEnd[],
    private readonly options: CommandOptions,
  ) {}

  /** The front ends whose runners a package configures or depends on. */
  usedBy(pkg: Package): readonly FrontEnd[] {
    const used = this.users.get(pkg) ?? this.frontEnds.filter(frontEnd => frontEnd.detect?.(pkg));
    this.users.set(pkg, used);
    return used;
  }

  async of(frontEnd: FrontEnd, pkg: Package): Promise<Configuration> {
    const known = this.all.find(one => one.frontEnd === frontEnd && one.package === pkg);
    if (known) return known;
    const configuration = await read(frontEnd, pkg, this.options);
    this.all.push(configuration);
    return configuration;
  }
}
