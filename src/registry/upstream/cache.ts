import type { Upstream } from './types.ts';

/** Reads packages from the user's own registry, once, into `cacheDir`. With `offline`, only the cache answers. */
export function createUpstream(options: { cacheDir: string; offline?: boolean }): Upstream {
  throw new Error(`The cache in ${options.cacheDir} is not built yet.`);
}
