import { writeJson } from '../common/files.ts';
import { lockDir } from '../common/layout.ts';
import { withLock } from '../common/lock.ts';
import { readStored } from '../common/stored.ts';
import { daemonFile } from './paths.ts';

const FORMAT = 1;

export const HOST = '127.0.0.1';

/** Where a workspace's registry listens, or will. */
export interface Address {
  port: number;
  /** A secret part of every URL. Any user of the machine can reach the port, but only the owner can read this. */
  key: string;
}

/** Any practice registry's URL for one lesson, without `http:`, as npm writes it in front of a token. */
export const ANY_PRACTICE_URL = /\/\/127\.0\.0\.1:\d+\/practice-\w+\/[\w.-]+\//;

export function randomText(bytes: number): string {
  return Buffer.from(crypto.getRandomValues(new Uint8Array(bytes))).toString('hex');
}

/** Below the ports that systems hand out to outgoing connections, so that it is likely to be free next time. */
export function randomPort(): number {
  return 20_000 + Math.floor(Math.random() * 12_000);
}

export function basePath({ key }: Pick<Address, 'key'>): string {
  return `/practice-${key}/`;
}

export function registryUrl(address: Address, lessonId: string): string {
  return `http://${HOST}:${address.port}${basePath(address)}${lessonId}/`;
}

/** Undefined too when the workspace was moved or copied: the address then belongs to the old place. */
export function readAddress(root: string): Address | undefined {
  const stored = readStored<Address>(
    daemonFile(root, 'address.json'),
    FORMAT,
    ({ port, key, root: owner }) =>
      owner === root &&
      Number.isInteger(port) &&
      Number(port) > 1023 &&
      Number(port) < 65_536 &&
      /^\w+$/.test(typeof key === 'string' ? key : ''),
  );
  return stored.kind === 'ok' ? { port: stored.value.port, key: stored.value.key } : undefined;
}

export function writeAddress(root: string, address: Address): Address {
  writeJson(daemonFile(root, 'address.json'), { version: FORMAT, root, ...address }, 0o600);
  return address;
}

export async function claimAddress(root: string): Promise<Address> {
  return (
    readAddress(root) ??
    withLock(
      lockDir(root, 'address'),
      () => readAddress(root) ?? writeAddress(root, { port: randomPort(), key: randomText(6) }),
    )
  );
}
