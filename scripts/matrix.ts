/** `npm run matrix [-- 26/12 …] [--only lessons]`: proves the course on other pairs of Node and npm. */
import path from 'node:path';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import { installTool, toolBin } from './tools.ts';

/** Every Node and every npm at least once. npm 12 needs Node 22 or newer. */
const PAIRS = ['20/10', '22/11', '24/12', '26/12'];

const { values, positionals } = parseArgs({ options: { only: { type: 'string' } }, allowPositionals: true });
const pairs = (positionals.length > 0 ? positionals : PAIRS).map((pair) => {
  const [node = '', npm = ''] = pair.split('/');
  return [`npm${npm}`, ...(process.versions.node.startsWith(`${node}.`) ? [] : [`node${node}`])];
});

// Tools are installed with the user's own settings. The course then runs cut off from them.
for (const name of new Set(pairs.flat())) {
  const trouble = await installTool(name);
  if (trouble) throw new Error(`${name} could not be installed: ${trouble}`);
}
const { bin, temporaryDir } = await import('../test/support/workshop.js');

for (const tools of pairs) {
  const options = {
    cwd: temporaryDir(),
    env: { PATH: [...tools.map(toolBin), process.env.PATH].join(path.delimiter) },
  };
  const [node, npm] = await Promise.all(
    ['node', 'npm'].map(async (name) => (await execa(name, ['--version'], options)).stdout),
  );
  const args = [bin, 'course', 'check', ...(values.only ? ['--only', values.only] : [])];
  const { failed, all } = await execa('node', args, { ...options, reject: false, all: true });
  console.log(`Node ${node}, npm ${npm}: ${failed ? `FAILED\n${all}` : all.split('\n').at(-1)}`);
  if (failed) process.exitCode = 1;
}
