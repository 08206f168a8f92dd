/** Files fetched from the user's own registry. Each is written whole or not at all, so processes need no lock. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { readTextIfFile, writeAtomically } from '../../common/files.ts';
import { type Packument, toCachedPackument } from './packument.ts';
import type { Remote } from './remote.ts';

/** A name that is safe on every file system, whatever `key` holds. */
export function fileName(key: string, ending: string): string {
  const hash = createHash('sha256').update(key).digest('hex').slice(0, 20);
  return `${key.replace(/[^a-z0-9]+/gi, '-').slice(0, 50)}-${hash}${ending}`;
}

export function readPackument(file: string): Packument | undefined {
  try {
    return JSON.parse(readTextIfFile(file) ?? '');
  } catch {
    return undefined;
  }
}

/** The `fetch…` methods give the file, or undefined for what the registry lacks. They throw when it is unreachable. */
export class Store {
  readonly #running = new Map<string, Promise<string | undefined>>();
  #remote: Promise<Remote> | undefined;

  constructor(
    readonly dir: string,
    readonly offline = false,
  ) {}

  packumentFile(name: string): string {
    return path.join(this.dir, 'packuments', fileName(name, '.json'));
  }

  tarballFile(name: string, version: string): string {
    return path.join(this.dir, 'tarballs', fileName(`${name}@${version}`, '.tgz'));
  }

  async fetchPackument(name: string, signal?: AbortSignal): Promise<string | undefined> {
    const file = this.packumentFile(name);
    return fs.existsSync(file) ? file : this.refreshPackument(name, signal);
  }

  refreshPackument(name: string, signal?: AbortSignal): Promise<string | undefined> {
    return this.#download(this.packumentFile(name), name, async (remote) => {
      const packument = toCachedPackument(name, await remote.packument(name, signal));
      return packument && JSON.stringify(packument);
    });
  }

  async fetchTarball(name: string, version: string, signal?: AbortSignal): Promise<string | undefined> {
    const file = this.tarballFile(name, version);
    if (fs.existsSync(file)) return file;
    return this.#download(file, `${name}@${version}`, async (remote) => {
      const cached = (): Packument['versions'] => readPackument(this.packumentFile(name))?.versions ?? {};
      let release = cached()[version];
      // A lockfile can name a version that is newer than the cached list.
      if (!release && (await this.refreshPackument(name, signal))) release = cached()[version];
      return release && remote.tarball(name, release.dist, signal);
    });
  }

  async fetchSearch(text: string): Promise<string | undefined> {
    const file = path.join(this.dir, 'searches', fileName(text, '.json'));
    if (fs.existsSync(file)) return file;
    return this.#download(file, 'This search', async (remote) => {
      const found = (await remote.search(text)) as { objects?: unknown } | undefined;
      return Array.isArray(found?.objects) ? JSON.stringify(found) : undefined;
    });
  }

  /** Callers who ask for a file while it is on its way share one download. */
  #download(
    file: string,
    what: string,
    get: (remote: Remote) => Promise<string | Buffer | undefined>,
  ): Promise<string | undefined> {
    const save = async (): Promise<string | undefined> => {
      if (this.offline) throw new Error(`${what} is not in the cache, and the network is not used here.`);
      this.#remote ??= import('./remote.ts').then(({ Remote }) => new Remote());
      const content = await get(await this.#remote);
      if (content === undefined) return undefined;
      writeAtomically(file, content);
      return file;
    };
    const running = this.#running.get(file) ?? save().finally(() => this.#running.delete(file));
    this.#running.set(file, running);
    return running;
  }
}
