import Module from 'node:module';
import { join } from 'node:path';
import { compileRequires, hasCompiler, needsTypeScript } from './typescript';

/** The CommonJS entry of our stand-in for a package, if `specifier` names one that has it. */
export function frontEndFor(specifier: string): string | undefined {
  if (/^tape(?:\/(?:index(?:\.js)?)?)?$/.test(specifier)) return require.resolve('@gunner/tape');
  if (/^tape\/lib\/test(?:\.js)?$/.test(specifier))
    return join(__dirname, 'gunner.runner.tape-test.cjs');
  if (/^japa(?:\/|$)/.test(specifier)) return require.resolve('@gunner/japa');
  return undefined;
}

let steering = false;

/** Has `require` give our front ends for tape and Japa, and load TypeScript when it meets some. */
export function steerRequire(): void {
  if (steering) return;
  steering = true;
  // Node 20 has no public hook for `require`.
  const original: (...args: unknown[]) => string = Reflect.get(Module, '_resolveFilename');
  function resolve(
    this: unknown,
    specifier: string,
    parent?: { path?: string },
    ...rest: unknown[]
  ): string {
    const frontEnd = frontEndFor(specifier);
    if (frontEnd) return frontEnd;
    if (
      !hasCompiler() &&
      parent?.path &&
      needsTypeScript(specifier, parent.path) &&
      compileRequires()
    ) {
      return Reflect.get(Module, '_resolveFilename').call(this, specifier, parent, ...rest);
    }
    return original.call(this, specifier, parent, ...rest);
  }
  Reflect.set(Module, '_resolveFilename', resolve);
}
