import { readFileSync } from 'node:fs';
import type { FrontEnd } from '@gunner/front-end';
import type { Outline } from '@gunner/loader';

const loader = (): typeof import('@gunner/loader') => require('@gunner/loader');

/** A test may get its API from a helper, and that from another. Further away is the code under test. */
const HELPER_DEPTH = 3;

function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    // Loading the file will say what is wrong with it.
    return '';
  }
}

/**
 * Says which test APIs a file uses, without running it. The loader's outline decides. A look at the
 * text comes first only to rule things out, so that most projects never load the parser.
 */
export class ApiUse {
  private readonly texts = new Map<string, string>();
  private readonly outlines = new Map<string, Outline>();

  /** Whether the file has the name of one of the front end's modules in quotes. */
  mentions(path: string, { imports = [] }: FrontEnd): boolean {
    const text = this.text(path);
    return imports.some(name => text.includes(`'${name}'`) || text.includes(`"${name}"`));
  }

  imports(path: string, frontEnd: FrontEnd): boolean {
    if (!this.mentions(path, frontEnd)) return false;
    return this.outline(path).imports.some(
      imported =>
        frontEnd.imports?.includes(imported.specifier) && (frontEnd.claims?.(imported) ?? true),
    );
  }

  usesGlobals(path: string, { globals = [] }: FrontEnd): boolean {
    return globals.length > 0 && this.outline(path).globals.some(name => globals.includes(name));
  }

  /** The project's modules that a file imports by relative paths, directly or not, the nearest first. */
  *helpersOf(path: string): Generator<string> {
    const depths = new Map([[path, 0]]);
    for (const [file, depth] of depths) {
      if (depth > 0) yield file;
      if (depth === HELPER_DEPTH || !/['"](?:\.\.?['"/]|#)/.test(this.text(file))) continue;
      for (const { specifier } of this.outline(file).imports) {
        const helper = /^[.#]/.test(specifier) && loader().resolveModule(specifier, file);
        if (helper && !depths.has(helper) && /\.[cm]?[jt]sx?$/.test(helper))
          depths.set(helper, depth + 1);
      }
    }
  }

  private text(path: string): string {
    const text = this.texts.get(path) ?? textOf(path);
    this.texts.set(path, text);
    return text;
  }

  private outline(path: string): Outline {
    const outline = this.outlines.get(path) ?? loader().outlineOf(path);
    this.outlines.set(path, outline);
    return outline;
  }
}
