/** Fills the cache with packages and all that they depend on. What it stores is kept, so a second run resumes. */
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, errorMessage } from '../../common/errors.ts';
import { OwnCopies } from './own-copies.ts';
import type { Packument } from './packument.ts';
import { type Want, candidates, runsHere, wantsOf } from './resolve.ts';
import { Store, readPackument } from './store.ts';

const AT_ONCE = 8;
const TRIES = 4;
/** After this many failures with no download between them, the network is taken to be gone. */
const FAILURES_IN_A_ROW = 16;

export interface Prefetched {
  /** How many package versions the cache now holds for the wanted packages. */
  stored: number;
  /** What the registry does not have. */
  missing: string[];
  /** Why something could not be downloaded. */
  failure?: string;
}

export type PrefetchProgress = (name: string, done: number, total: number) => void;

class Prefetch {
  readonly result: Prefetched = { stored: 0, missing: [] };
  readonly #own: OwnCopies;
  readonly #seen = new Set<string>();
  readonly #queue: { name: string; work(): Promise<void> }[] = [];
  #failures = 0;

  constructor(readonly store: Store) {
    this.#own = new OwnCopies(store);
  }

  want(want: Want): void {
    this.#add(JSON.stringify(want), want.name, () => this.#resolve(want));
  }

  async run(onProgress: PrefetchProgress): Promise<void> {
    const running = new Set<Promise<unknown>>();
    let done = 0;
    while (this.#queue.length > 0 || running.size > 0) {
      const next = running.size < AT_ONCE ? this.#queue.shift() : undefined;
      if (next) {
        const job = next.work().catch((error) => this.#note(error));
        const counted: Promise<unknown> = job.then(() => {
          running.delete(counted);
          onProgress(next.name, ++done, this.#seen.size);
        });
        running.add(counted);
      } else await Promise.race(running);
    }
  }

  /** A fault of the disk ends the run. One of the network lets the other downloads go on. */
  #note(error: unknown): void {
    if (errorCode(error)) throw error;
    this.result.failure ??= errorMessage(error);
  }

  #add(key: string, name: string, work: () => Promise<void>): void {
    if (!this.#seen.has(key)) this.#queue.push({ name, work });
    this.#seen.add(key);
  }

  async #download(fetch: () => Promise<string | undefined>): Promise<string | undefined> {
    for (let tries = 1; ; tries += 1) {
      if (this.#failures >= FAILURES_IN_A_ROW && this.result.failure) throw new Error(this.result.failure);
      try {
        const file = await fetch();
        this.#failures = 0;
        return file;
      } catch (error) {
        this.#failures += 1;
        if (tries === TRIES || this.#failures >= FAILURES_IN_A_ROW || errorCode(error)) throw error;
        await sleep(200 * tries);
      }
    }
  }

  /** The versions that the practice registry will offer. */
  #offered(name: string): Packument | undefined {
    return readPackument(this.#own.find(name) ? this.#own.packument(name) : this.store.packumentFile(name));
  }

  async #resolve({ name, range, optional, listOnly }: Want): Promise<void> {
    const pick = (packument = this.#offered(name)): ReturnType<typeof candidates> =>
      packument ? candidates(packument, range) : [];
    let releases = fs.existsSync(this.store.packumentFile(name)) ? pick() : [];
    if (releases.length === 0) {
      await this.#download(() => this.store.refreshPackument(name));
      releases = pick();
    }
    if (releases.length === 0 && !optional) this.result.missing.push(`${name}@${range}`);
    for (const release of releases) {
      const skipped = listOnly || (optional && !runsHere(release));
      if (!skipped) this.#add(`${name}@${release.version}`, name, () => this.#tarball(name, release.version));
      for (const want of wantsOf(release, { peersOnly: listOnly })) this.want(want);
    }
  }

  async #tarball(name: string, version: string): Promise<void> {
    const isStored =
      fs.existsSync(this.store.tarballFile(name, version)) ||
      (await this.#download(() => this.store.fetchTarball(name, version))) ||
      this.#own.find(name, version);
    if (isStored) this.result.stored += 1;
    else this.result.missing.push(`${name}@${version}`);
  }
}

export async function prefetch(
  cacheDir: string,
  wants: Want[],
  onProgress: PrefetchProgress,
): Promise<Prefetched> {
  const run = new Prefetch(new Store(cacheDir));
  for (const want of wants) run.want(want);
  await run.run(onProgress);
  return run.result;
}
