import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import os from 'node:os';
import { WorkshopError, errorCode } from '../../common/errors.ts';

const DEFAULT_PORT = 4780;
const BACKLOG = 4096;
export const EVERY_ADDRESS = '0.0.0.0';

/** This machine's addresses as others would write them, the most likely first. */
export function addressesFor(host: string): string[] {
  if (host !== EVERY_ADDRESS && host !== '::') return [host.includes(':') ? `[${host}]` : host];
  const isVirtual = (name: string): number =>
    Number(/^(docker|br-|veth|virbr|vmnet|vbox|vEthernet|u?tun|tap)/i.test(name));
  const found = Object.entries(os.networkInterfaces())
    .sort(([a], [b]) => isVirtual(a) - isVirtual(b))
    .flatMap(([, addresses = []]) =>
      addresses.filter(({ family, internal }) => family === 'IPv4' && !internal),
    )
    .map(({ address }) => address);
  return found.length > 0 ? found : ['127.0.0.1'];
}

/** Listens, and returns the port. Only a new class may move to another, since learners keep the address. */
export async function listen(server: Server, host: string, port: number | undefined): Promise<number> {
  try {
    await once(server.listen({ host, port: port ?? DEFAULT_PORT, backlog: BACKLOG }), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (errorCode(error) === 'EADDRINUSE' && port === undefined) return listen(server, host, 0);
    if (errorCode(error) === 'EADDRINUSE' || errorCode(error) === 'EACCES') {
      throw new WorkshopError(
        `Port ${port} is in use, or needs special rights.`,
        'Stop the program that uses it, or give another with --port. Learners then join again, and keep their rows.',
      );
    }
    throw new WorkshopError(
      `This computer has no address ${host}.`,
      `Give --host one of its own, or ${EVERY_ADDRESS} for all of them.`,
    );
  }
}
