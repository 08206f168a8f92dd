/** A packument is the registry's document about one package: all its versions and tags. */
import { TARBALL_BASE } from './types.ts';

export interface Dist {
  tarball: string;
  /** Where the user's own registry keeps the tarball. */
  source?: string;
  integrity?: string;
  shasum?: string;
}

export interface Release {
  name: string;
  version: string;
  dist: Dist;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  [field: string]: unknown;
}

export interface Packument {
  name: string;
  'dist-tags': Record<string, string>;
  versions: Record<string, Release>;
  [field: string]: unknown;
}

/** What an install reads. Untagged versions keep only this, which makes a packument several times smaller. */
const INSTALL_FIELDS = new Set(
  `name version license deprecated engines os cpu libc bin funding hasInstallScript _hasShrinkwrap
  dependencies optionalDependencies peerDependencies peerDependenciesMeta acceptDependencies
  bundleDependencies bundledDependencies`.split(/\s+/),
);

export function tarballAddress(name: string, version: string): string {
  return `${TARBALL_BASE}${name}/-/${name.split('/').at(-1)}-${version}.tgz`;
}

function withoutCredentials(address: unknown): string | undefined {
  if (typeof address !== 'string' || !URL.canParse(address)) return undefined;
  return Object.assign(new URL(address), { username: '', password: '' }).href;
}

function toCached(name: string, version: string, release: Release, tagged: boolean): Release {
  const { tarball, integrity, shasum, unpackedSize }: Record<string, unknown> = { ...release.dist };
  const scripts = Object.keys(release.scripts ?? {});
  return {
    ...Object.fromEntries(
      Object.entries(release).filter(([field]) => (tagged ? field !== 'readme' : INSTALL_FIELDS.has(field))),
    ),
    ...(scripts.some((script) => /^(pre|post)?install$/.test(script)) && { hasInstallScript: true }),
    name,
    version,
    dist: {
      ...({ integrity, shasum, unpackedSize } as Partial<Dist>),
      tarball: tarballAddress(name, version),
      source: withoutCredentials(tarball),
    },
  };
}

/** A registry's answer as the cache keeps it. Undefined if it holds no version. */
export function toCachedPackument(name: string, answer: unknown): Packument | undefined {
  const packument = (answer ?? {}) as Partial<Packument>;
  const tags = packument['dist-tags'] ?? {};
  const tagged = new Set(Object.values(tags));
  const versions = Object.entries(packument.versions ?? {})
    .filter(([, release]) => typeof release === 'object' && release !== null)
    .map(([version, release]) => [version, toCached(name, version, release, tagged.has(version))]);
  if (versions.length === 0) return undefined;
  return { ...packument, users: undefined, name, 'dist-tags': tags, versions: Object.fromEntries(versions) };
}
