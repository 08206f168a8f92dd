/** A loopback stand-in for the user's own registry, which records what it is asked. */
import { temporaryDir } from './isolate.js';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { writeFileMap } from '../../src/common/file-map.ts';
import { repack } from '../../src/registry/upstream/repack.ts';

/** `manifests` are its releases, oldest first. Set `intercept` to answer a request in another way. */
export async function startFakeRegistry(t, manifests = []) {
  const releases = [];
  const server = http.createServer((request, response) => {
    registry.requests.push({
      method: request.method,
      url: request.url,
      token: request.headers.authorization,
    });
    if (registry.intercept?.(request, response)) return;
    const route = decodeURIComponent(new URL(request.url, registry.url).pathname.slice(1));
    const tarball = releases.find(({ manifest }) => manifest.dist.tarball === registry.url + route);
    if (tarball) return response.end(tarball.bytes);
    const found = releases.map(({ manifest }) => manifest).filter(({ name }) => name === route);
    if (found.length === 0) return response.writeHead(404).end('{}');
    const versions = Object.fromEntries(found.map((manifest) => [manifest.version, manifest]));
    response.end(JSON.stringify({ name: route, 'dist-tags': { latest: found.at(-1).version }, versions }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const registry = {
    url: `http://127.0.0.1:${server.address().port}/`,
    requests: [],
    add(manifest) {
      const dir = temporaryDir('release');
      writeFileMap(dir, {
        'package.json': JSON.stringify(manifest),
        'index.js': `exports.version = '${manifest.version}';`,
      });
      const bytes = repack(dir);
      const integrity = `sha512-${createHash('sha512').update(bytes).digest('base64')}`;
      const tarball = `${registry.url}${manifest.name}/-/${manifest.version}.tgz`;
      releases.push({ bytes, manifest: { ...manifest, dist: { tarball, integrity } } });
    },
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
  manifests.forEach(registry.add);
  t.teardown(registry.stop);
  return registry;
}
