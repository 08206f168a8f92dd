/** Makes a fresh clone ready: installs what is missing, and builds. Plain JavaScript, since it runs first. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const changedAt = (file) => fs.statSync(new URL(file, root), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isInstalled = changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json') - 5000;
if (!isInstalled) console.log('Installing the dependencies. This happens once.');

// `npm ci` builds too, through the `prepare` script.
const command = isInstalled
  ? 'npm run --silent build'
  : 'npm ci --include=dev --ignore-scripts=false --no-audit --no-fund';
const { status } = spawnSync(command, { cwd: fileURLToPath(root), stdio: 'inherit', shell: true });
process.exitCode = status ?? 1;
