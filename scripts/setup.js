/** Makes a fresh clone ready: installs what is missing, and builds. Plain JavaScript, since it runs first. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const readJson = (file) =>
  fs.existsSync(new URL(file, root)) ? JSON.parse(fs.readFileSync(new URL(file, root), 'utf8')) : {};

const installed = readJson('node_modules/.package-lock.json').packages ?? {};
const isInstalled = Object.entries(readJson('package-lock.json').packages).every(
  ([dir, { version, optional }]) => dir === '' || optional || installed[dir]?.version === version,
);
if (!isInstalled) console.log('Installing the dependencies. This happens once.');

// `npm ci` builds too, through the `prepare` script.
const command = isInstalled
  ? 'npm run --silent build'
  : 'npm ci --include=dev --ignore-scripts=false --no-audit --no-fund';
const { status } = spawnSync(command, { cwd: fileURLToPath(root), stdio: 'inherit', shell: true });
process.exitCode = status ?? 1;
