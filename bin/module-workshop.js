#!/usr/bin/env node
const [major, minor] = process.versions.node.split('.').map(Number);

if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`module-workshop needs Node 20.19 or newer, and this is Node ${process.versions.node}.`);
  console.error('Install a current release from https://nodejs.org, then open a new terminal.');
  process.exit(2);
}

require('../dist/cli.js');
