/**
 * Importing this file cuts the test process, and all that it starts, off from the user's home and npm settings.
 * The scratch home's registry is a loopback server that refuses everything, so even a broken guard writes nowhere.
 */
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { removeTree } from '../../src/common/files.ts';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

const root = fs.mkdtempSync(path.join(fs.realpathSync.native(os.tmpdir()), 'workshop-test-'));
// A practice registry exits by itself once its workspace is gone.
process.once('exit', () => removeTree(root));

export const temporaryDir = (name = 'dir') => fs.mkdtempSync(path.join(root, `${name}-`));

// Packages are still read from the user's own registry, into a cache that all tests share.
process.env.MODULE_WORKSHOP_UPSTREAM ??= execSync('npm config get registry', { encoding: 'utf8' }).trim();
process.env.MODULE_WORKSHOP_CACHE ??= path.join(projectRoot, '.tools', 'cache');

const refuser = http.createServer((request, response) => response.writeHead(403).end('{}'));
await once(refuser.listen(0, '127.0.0.1').unref(), 'listening');

const home = temporaryDir('home');
const certificates = process.env.NODE_EXTRA_CA_CERTS;
const settings = [`registry=http://127.0.0.1:${refuser.address().port}/`, 'update-notifier=false'];
fs.writeFileSync(
  path.join(home, '.npmrc'),
  [...settings, certificates ? `cafile=${certificates}` : ''].join('\n'),
);
fs.writeFileSync(
  path.join(home, '.gitconfig'),
  '[user]\nname = Learner\nemail = learner@example.invalid\n[init]\ndefaultBranch = main\n',
);

for (const name of Object.keys(process.env)) {
  if (
    /^(npm_|GIT_(?!SSL|EXEC)|XDG_|NODE_EXTRA_CA_CERTS$|NO_COLOR$|FORCE_COLOR$|COLUMNS$|INIT_CWD$)/i.test(name)
  ) {
    delete process.env[name];
  }
}
// Under `npm test` the PATH holds this project's tools, which a learner does not have.
process.env.PATH = process.env.PATH.split(path.delimiter)
  .filter((dir) => !dir.endsWith(path.join('node_modules', '.bin')))
  .join(path.delimiter);
Object.assign(process.env, { HOME: home, USERPROFILE: home });
