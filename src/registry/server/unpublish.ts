import fs from 'node:fs';
import compare from 'semver/functions/compare.js';
import { HOUR_MS, latestRelease, publishedAt, tarballFile } from '../store/store.ts';
import type { RegistryData, Release, StoredPackage } from '../store/types.ts';
import { type Answer, type Call, type Handler, Refusal } from './call.ts';
import { change } from './maintain.ts';
import { needLatestRevision, needOneTimePassword } from './rights.ts';

/** The public registry's policy: freely for this long, and later only what is hardly used. */
const FREE_HOURS = 72;
const FEW_DOWNLOADS = 300;

function needPolicy(data: RegistryData, stored: StoredPackage, gone: Release[]): void {
  const isOld = gone.some((release) => Date.now() - publishedAt(release).getTime() > FREE_HOURS * HOUR_MS);
  const dependent = data.packages.find(
    (other) =>
      other !== stored && Object.hasOwn(Object(latestRelease(other)?.manifest.dependencies), stored.name),
  );
  const old = `it is more than ${FREE_HOURS} hours old`;
  const reason = [
    dependent && `${dependent.name} depends on it`,
    isOld && (stored.weeklyDownloads ?? 0) >= FEW_DOWNLOADS && `${old}, and people download it`,
    isOld && stored.owners.length > 1 && `${old}, and has more than one owner`,
  ].find(Boolean);
  if (reason)
    throw new Refusal(405, `You can no longer unpublish this: ${reason}. Use "npm deprecate" instead.`);
}

function unpublish(call: Call, name: string, revision: string, stays: (release: Release) => boolean): Answer {
  let gone: Release[] = [];
  const answer = change(call, name, (stored, data) => {
    gone = stored.releases.filter((release) => !stays(release));
    needLatestRevision(stored, revision);
    needOneTimePassword(call);
    needPolicy(data, stored, gone);
    stored.releases = stored.releases.filter(stays);
    stored.unpublished.push(...gone.map(({ version }) => version));
    const left = stored.releases.map(({ version }) => version).sort(compare);
    const tags = Object.entries(stored.tags).filter(([, version]) => left.includes(version));
    stored.tags = Object.fromEntries([...left.slice(-1).map((highest) => ['latest', highest]), ...tags]);
  });
  const used = call.read().packages.flatMap(({ releases }) => releases.map(({ shasum }) => shasum));
  for (const release of gone.filter(({ shasum }) => !used.includes(shasum))) {
    fs.rmSync(tarballFile(call.dataDir, release), { force: true });
  }
  return answer;
}

/** npm sends the package without the versions that are to go. */
export const removeVersions: Handler = (call, name, revision) =>
  unpublish(call, name, revision, ({ version }) => Object.hasOwn(Object(call.body.versions), version));

export const removePackage: Handler = (call, name, revision) => unpublish(call, name, revision, () => false);
