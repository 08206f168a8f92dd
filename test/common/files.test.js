import { temporaryDir } from '../support/isolate.js';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import test from 'tape';
import { removeTree } from '../../src/common/files.ts';

const FILES = 3000;

const LATE_WRITER = `
const fs = require('node:fs');
console.log('ready');
try {
  while (fs.existsSync('0'));
  fs.writeFileSync('late', '');
} catch {}`;

test('a folder is removed even if another process adds a file meanwhile', async (t) => {
  const dir = temporaryDir();
  for (let name = 0; name < FILES; name += 1) fs.writeFileSync(path.join(dir, String(name)), '');
  const writer = spawn(process.execPath, ['-e', LATE_WRITER], { cwd: dir });
  await once(writer.stdout, 'data');
  removeTree(dir);
  await once(writer, 'exit');
  t.notOk(fs.existsSync(dir));
});
