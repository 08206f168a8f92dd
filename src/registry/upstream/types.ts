/** All that is ever asked of the user's own registry. Every request is a read. */
export type UpstreamRequest =
  | { kind: 'packument'; name: string; /** False where an install's short form will do. */ full: boolean }
  | { kind: 'tarball'; name: string; version: string }
  | { kind: 'search'; text: string };

export type UpstreamAnswer =
  /** A file in the cache: JSON in the registry's own format, or a tarball. */
  { kind: 'file'; path: string } | { kind: 'missing' } | { kind: 'unreachable'; reason: string };

/** Plain data both ways, so that a registry inside the sandbox can ask through the workshop's process. */
export type Upstream = (request: UpstreamRequest) => Promise<UpstreamAnswer>;

/** Cached packuments give each `dist.tarball` as `<TARBALL_BASE><name>/-/<file>`. A server swaps in its own address. */
export const TARBALL_BASE = 'practice-registry:/';
