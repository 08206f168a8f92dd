import fs from 'node:fs';
import semver from 'semver';
import { type Store, readPackument } from './store.ts';

const FRESH_MS = 60 * 60 * 1000;

/**
 * A package that was fetched just now can need newer versions than the cache knows of. Only those lists are fetched
 * again, since a newer list makes npm choose tarballs that a prefetch has not stored.
 */
export async function refreshOutdated(store: Store, name: string): Promise<void> {
  const releases = Object.values(readPackument(store.packumentFile(name))?.versions ?? {});
  const wanted = new Map<string, Set<string>>();
  for (const { version, dependencies, optionalDependencies, peerDependencies } of releases) {
    if (semver.prerelease(version)) continue;
    for (const [other, range] of Object.entries({
      ...peerDependencies,
      ...dependencies,
      ...optionalDependencies,
    }))
      wanted.set(other, (wanted.get(other) ?? new Set<string>()).add(range));
  }
  for (const [other, ranges] of wanted) {
    const file = store.packumentFile(other);
    const fetchedAt = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - fetchedAt < FRESH_MS) continue;
    const known = Object.keys(readPackument(file)?.versions ?? {});
    const isUnmet = (range: string): boolean =>
      semver.validRange(range) !== null && !known.some((version) => semver.satisfies(version, range));
    if (![...ranges].some(isUnmet)) continue;
    if (await store.refreshPackument(other).catch(() => undefined)) await refreshOutdated(store, other);
  }
}
