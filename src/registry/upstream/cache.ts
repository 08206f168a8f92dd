import fs from 'node:fs';
import { errorMessage } from '../../common/errors.ts';
import { OwnCopies } from './own-copies.ts';
import { Store } from './store.ts';
import type { Upstream, UpstreamAnswer, UpstreamRequest } from './types.ts';

/** How long the network may take over something that the workshop can also supply by itself. */
const BRIEF_WAIT_MS = 1500;
/** How long a failure, or a request for another package, says something about the requests that follow it. */
const MEMORY_MS = 60_000;

const NAME = /^(@[\w-][\w.-]*\/)?[a-z0-9][\w.-]*$|^@[\w-][\w.-]*\/[\w-][\w.-]*$/i;
const VERSION = /^\d+\.\d+\.\d+[\w.+-]*$/;

/** Requests can come from a learner's code, so not even their types are trusted. */
function isWellFormed(request: UpstreamRequest | undefined): boolean {
  const fits = (value: unknown, pattern: RegExp): boolean =>
    typeof value === 'string' && value.length <= 250 && pattern.test(value);
  if (request?.kind === 'search') return fits(request.text, /\S/);
  if (request?.kind === 'tarball') return fits(request.name, NAME) && fits(request.version, VERSION);
  return request?.kind === 'packument' && fits(request.name, NAME);
}

class Cache {
  readonly #store: Store;
  readonly #own: OwnCopies;
  #otherPackageAt = 0;
  #slowAt = 0;
  #failedAt = 0;

  constructor(dir: string, offline: boolean) {
    this.#store = new Store(dir, offline);
    this.#own = new OwnCopies(this.#store);
  }

  async find(request: UpstreamRequest): Promise<string | undefined> {
    const [store, own] = [this.#store, this.#own];
    if (request.kind === 'search') return store.fetchSearch(request.text);
    const { name } = request;
    if (request.kind === 'packument' && own.find(name)) {
      await this.#tryPublic(own.packumentFile(name), (signal) => store.fetchPackument(name, signal));
      return own.packument(name);
    }
    const installed = request.kind === 'tarball' && own.find(name, request.version);
    if (installed) {
      const { version } = installed;
      await this.#tryPublic(own.tarballFile(name, version), (signal) =>
        store.fetchTarball(name, version, signal),
      );
      const fetched = store.tarballFile(name, version);
      return fs.existsSync(fetched) ? fetched : own.tarball(installed);
    }
    const file = await (request.kind === 'tarball'
      ? store.fetchTarball(name, request.version)
      : this.#packument(name));
    if (file) this.#otherPackageAt = Date.now();
    return file;
  }

  async #packument(name: string): Promise<string | undefined> {
    const isNew = !fs.existsSync(this.#store.packumentFile(name));
    const file = await this.#store.fetchPackument(name);
    if (file && isNew) await (await import('./outdated.ts')).refreshOutdated(this.#store, name);
    return file;
  }

  /**
   * The public files are better than the workshop's own copies: they offer other versions, and match the hashes of a
   * lockfile made elsewhere. An install of other packages may need them, so it waits. tape and memfs alone hardly do.
   */
  async #tryPublic(ownFile: string, fetch: (signal?: AbortSignal) => Promise<unknown>): Promise<void> {
    const isRecent = (time: number): boolean => Date.now() - time < MEMORY_MS;
    const patient = isRecent(this.#otherPackageAt);
    if (patient ? isRecent(this.#failedAt) : isRecent(this.#slowAt) || fs.existsSync(ownFile)) return;
    try {
      await fetch(patient ? undefined : AbortSignal.timeout(BRIEF_WAIT_MS));
    } catch {
      this.#slowAt = Date.now();
      if (patient) this.#failedAt = Date.now();
    }
  }
}

/** Reads packages from the user's own registry, once, into `cacheDir`. With `offline`, only the cache answers. */
export function createUpstream(options: { cacheDir: string; offline?: boolean }): Upstream {
  let cache: Cache | undefined;
  return async (request): Promise<UpstreamAnswer> => {
    if (!isWellFormed(request)) return { kind: 'missing' };
    try {
      cache ??= new Cache(options.cacheDir, options.offline ?? false);
      const path = await cache.find(request);
      return path ? { kind: 'file', path } : { kind: 'missing' };
    } catch (error) {
      return { kind: 'unreachable', reason: errorMessage(error) };
    }
  };
}
