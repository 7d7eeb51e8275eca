import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { Package } from '@gunner/front-end';

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies'];
const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'];

export const isInside = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(join(folder, sep));

/** A manifest that cannot be read says nothing. Node will report it if a module needs it. */
function readManifest(root: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8').trimStart()));
  } catch {
    return {};
  }
}

function readPackage(root: string): Package {
  const manifest = readManifest(root);
  const { test }: { test?: unknown } = Object(manifest.scripts);
  return {
    root,
    manifest,
    entries: readdirSync(root),
    testScript: typeof test === 'string' ? test : '',
    dependsOn: name =>
      DEPENDENCY_FIELDS.some(field => Object.hasOwn(Object(manifest[field]), name)),
  };
}

export function hasWorkspaces({ manifest, entries }: Package): boolean {
  return manifest.workspaces !== undefined || WORKSPACE_FILES.some(name => entries.includes(name));
}

/** Finds the packages that a folder is in, and reads each once. */
export class Packages {
  private readonly byFolder = new Map<string, readonly Package[]>();

  constructor(private readonly cwd: string) {}

  /** The nearest first, up to the root of the repository. */
  around(folder: string): readonly Package[] {
    let found = this.byFolder.get(folder);
    if (found) return found;
    const parent = dirname(folder);
    const isTop =
      parent === folder || (isInside(folder, this.cwd) && existsSync(join(folder, '.git')));
    found = isTop ? [] : this.around(parent);
    const isPackage =
      existsSync(join(folder, 'package.json')) || (folder === this.cwd && found.length === 0);
    if (isPackage) found = [readPackage(folder), ...found];
    this.byFolder.set(folder, found);
    return found;
  }

  /** The package of the current folder. */
  get current(): Package {
    return this.around(this.cwd)[0] ?? readPackage(this.cwd);
  }
}
