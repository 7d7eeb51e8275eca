import type { NapiResolveOptions, ResolverFactory } from 'oxc-resolver';
import { oxcResolver } from '../source/libraries';

const keys = new WeakMap<object, string>();
const byOptions = new Map<string, ResolverFactory>();
/** Resolvers with the same tsconfig setting can share what they have learnt of the file system. */
const byTsconfig = new Map<string, ResolverFactory>();

/** oxc-resolver follows Yarn PnP only if this variable is set as a resolver is made, and tests reset variables. */
function withPnp(make: () => ResolverFactory): ResolverFactory {
  if (!process.versions.pnp) return make();
  process.env.OXC_RESOLVER_YARN_PNP = '1';
  try {
    return make();
  } finally {
    delete process.env.OXC_RESOLVER_YARN_PNP;
  }
}

/** A resolver that remembers the file system as it first saw it. */
export function factoryFor(options: NapiResolveOptions): ResolverFactory {
  const key = keys.get(options) ?? JSON.stringify(options);
  keys.set(options, key);
  let factory = byOptions.get(key);
  if (!factory) {
    const tsconfig = JSON.stringify(options.tsconfig ?? null);
    const relative = byTsconfig.get(tsconfig);
    factory = relative ? withPnp(() => relative.cloneWithOptions(options)) : newFactory(options);
    byTsconfig.set(tsconfig, factory);
    byOptions.set(key, factory);
  }
  return factory;
}

/** A resolver that sees the file system as it is now. */
export function newFactory(options: NapiResolveOptions): ResolverFactory {
  return withPnp(() => new (oxcResolver().ResolverFactory)(options));
}

export function forgetFileSystem(): void {
  for (const factory of byOptions.values()) factory.clearCache();
}
