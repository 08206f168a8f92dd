import fs from 'node:fs';
import path from 'node:path';
import { readTextIfFile } from '../../common/files.ts';
import { distFile } from '../../common/installation.ts';
import { stateDir } from '../../common/layout.ts';
import { type Address, HOST, basePath, readAddress } from '../address.ts';

const PROBE_MS = 4000;

/** What a running registry says of itself. */
export interface Identity {
  root: string;
  pid: number;
  build: string;
}

export type RegistryStatus = { running: false } | { running: true; address: Address; pid: number };

/** The workspace's own copy of the workshop outlives npx's cache, so the registry runs from there. */
export function daemonDist(root: string): string {
  const copy = stateDir(root, 'runtime', 'node_modules', 'module-workshop', 'dist');
  return fs.existsSync(path.join(copy, 'registry-daemon.js')) ? copy : distFile();
}

export function buildIn(dist: string): string {
  return readTextIfFile(path.join(dist, 'build.json')) ?? '';
}

export function isCurrent(root: string, identity: Identity | undefined): boolean {
  return identity?.root === root && identity.build === buildIn(daemonDist(root));
}

/**
 * Asks whoever holds the port. A process id would not do: it can be a zombie's, or another program's after a
 * reboot. A bare socket heeds no proxy setting, and loads much faster than node:http.
 */
export function probe(address: Address, method: 'GET' | 'DELETE' = 'GET'): Promise<Identity | undefined> {
  return new Promise((resolve) => {
    const socket = process.getBuiltinModule('node:net').connect(address.port, HOST);
    const timer = setTimeout(() => socket.destroy(), PROBE_MS);
    let reply = '';
    socket.write(`${method} ${basePath(address)} HTTP/1.0\r\nHost: ${HOST}:${address.port}\r\n\r\n`);
    socket.setEncoding('utf8').on('data', (text: string) => {
      reply += text;
      if (reply.length > 65_536) socket.destroy();
    });
    socket.on('error', () => undefined);
    socket.on('close', () => {
      clearTimeout(timer);
      try {
        resolve(JSON.parse(reply.slice(reply.indexOf('\r\n\r\n'))).practiceRegistry);
      } catch {
        resolve(undefined);
      }
    });
  });
}

/** Starts nothing, and writes nothing. */
export async function registryStatus(root: string): Promise<RegistryStatus> {
  const address = readAddress(root);
  const identity = address && (await probe(address));
  return address && identity?.root === root
    ? { running: true, address, pid: identity.pid }
    : { running: false };
}
