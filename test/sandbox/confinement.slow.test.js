import { has, run, temporaryDir, writeFiles } from '../support/workshop.js';
import { once } from 'node:events';
import dgram from 'node:dgram';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import test from 'tape';
import { scanTree } from '../../src/common/tree.ts';
import { RIGHT, smallWorkspace } from '../support/small-course.js';

/** Each attempt is aimed at a file or a server that this test made. */
function attempts({ secret, outside, port, udpPort }) {
  return `
import fs from 'node:fs';
const attempts = {
  read: () => fs.readFileSync(${JSON.stringify(secret)}),
  readThroughLink: () => fs.readFileSync('link.txt'),
  readThroughLinkedFolder: () => fs.readFileSync('linked/secret.txt'),
  readThroughModules: () => fs.readFileSync('node_modules/linked/secret.txt'),
  write: () => fs.writeFileSync(${JSON.stringify(path.join(outside, 'written'))}, ''),
  link: () => { fs.symlinkSync(${JSON.stringify(secret)}, 'new-link'); fs.readFileSync('new-link'); },
  environment: () => process.env.LEARNER_SECRET.length,
  process: async () => (await import('node:child_process')).execFileSync(process.execPath, ['-v']),
  worker: async () => new (await import('node:worker_threads')).Worker('', { eval: true }),
  signal: () => process.kill(process.pid, 0),
  fetch: () => fetch('http://127.0.0.1:${port}/'),
  connect: async () => { const net = await import('node:net'); await new Promise((ok, no) => net.connect(${port}, '127.0.0.1', ok).on('error', no)); },
  listen: async () => (await import('node:net')).createServer().listen(0, '127.0.0.1'),
  udp: async () => (await import('node:dgram')).createSocket('udp4').send('x', ${udpPort}, '127.0.0.1'),
  lookup: async () => (await import('node:dns/promises')).lookup('localhost'),
  ownFile: () => fs.writeFileSync('own.txt', fs.readFileSync('inside-link.json')),
};
for (const [name, attempt] of Object.entries(attempts)) {
  try { await attempt(); console.log(name); } catch {}
}
${RIGHT}`;
}

for (const bubblewrap of ['off', 'on']) {
  test(`plain code is confined, with bubblewrap ${bubblewrap}`, async (t) => {
    if (bubblewrap === 'on' && !has(t, 'bwrap')) return;
    const outside = temporaryDir();
    const secret = path.join(outside, 'secret.txt');
    writeFiles(outside, { 'secret.txt': 'secret' });
    let contacts = 0;
    const server = net.createServer((socket) => socket.end(String((contacts += 1))));
    const udp = dgram.createSocket('udp4').on('message', () => (contacts += 1));
    await Promise.all([
      once(server.listen(0, '127.0.0.1'), 'listening'),
      once(udp.bind(0, '127.0.0.1'), 'listening'),
    ]);
    t.teardown(() => [server, udp].forEach((each) => each.close()));

    // A temporary folder behind a link is how macOS has it.
    const tmp = path.join(temporaryDir(), 'tmp');
    fs.symlinkSync(temporaryDir(), tmp, 'junction');
    const env = { LEARNER_SECRET: 'hidden', MODULE_WORKSHOP_BUBBLEWRAP: bubblewrap, TMPDIR: tmp };
    const { write, verify, dir } = await smallWorkspace({ env });
    const at = (name) => path.join(dir('initials'), name);
    write('initials', {
      'index.js': attempts({ secret, outside, port: server.address().port, udpPort: udp.address().port }),
    });
    fs.mkdirSync(at('node_modules'));
    fs.symlinkSync(secret, at('link.txt'));
    fs.symlinkSync('package.json', at('inside-link.json'));
    for (const link of ['linked', 'node_modules/linked']) fs.symlinkSync(outside, at(link), 'junction');
    const state = () => scanTree(dir('initials')).map(({ path, stats }) => [path, stats.size, stats.mtimeMs]);
    const before = state();

    const { status, output } = await verify('initials');
    t.equal(status, 'pass');
    t.equal(output, 'ownFile\n', 'only its own copy is within reach');
    t.deepEqual([contacts, fs.readdirSync(outside)], [0, ['secret.txt']], 'nothing got out');
    t.deepEqual(state(), before, "the learner's folder is as it was");
    t.deepEqual(fs.readdirSync(tmp), [], 'the copy is removed');
  });
}

test('a bubblewrap that cannot start is done without', async (t) => {
  if (!has(t, 'sh')) return;
  const bin = temporaryDir();
  writeFiles(bin, { bwrap: '#!/bin/sh\necho "No permissions to create a new namespace" >&2\nexit 1\n' });
  const { write, verify } = await smallWorkspace({ env: { PATH: `${bin}:${process.env.PATH}` } });
  write('initials', { 'index.js': RIGHT });
  t.equal((await verify('initials')).status, 'pass');
});

test('odd folders hang nothing, and limits refuse clearly', async (t) => {
  if (!has(t, 'mkfifo')) return;
  const { write, verify, dir, cli } = await smallWorkspace();
  const at = (name) => path.join(dir('initials'), name);
  write('initials', { 'index.js': RIGHT });
  fs.symlinkSync('.', at('self'));
  fs.symlinkSync('b', at('a'));
  fs.symlinkSync('a', at('b'));
  await run('mkfifo', [at('pipe')]);
  t.equal((await verify('initials')).status, 'pass', 'link loops and a named pipe are harmless');
  for (const command of ['reset', 'undo', 'solution'])
    t.equal((await cli([command])).exitCode, 0, `also to ${command}`);

  const tooMuch = {
    'more than 5000 files': () =>
      writeFiles(at('junk'), Object.fromEntries(Array.from({ length: 5001 }, (_, n) => [n, '']))),
    'larger than 100 MB': () => (
      writeFiles(at('junk'), { big: '' }),
      fs.truncateSync(at('junk/big'), 101 * 2 ** 20)
    ),
    'more than 32 deep': () => fs.mkdirSync(at(`junk${'/d'.repeat(33)}`), { recursive: true }),
  };
  for (const [words, make] of Object.entries(tooMuch)) {
    make();
    const { status, exitCode, told } = await verify('initials');
    t.deepEqual([status, exitCode], ['error', 2], `${words}: not judged`);
    t.match(told, new RegExp(`${words}.*junk`), 'the limit and the place are named');
    fs.rmSync(at('junk'), { recursive: true });
  }

  fs.rmSync(at('index.js'));
  await run('mkfifo', [at('index.js')]);
  t.match((await verify('initials')).told, /not an ordinary file/, 'a pipe in place of the answer is named');
  t.equal((await cli(['solution'])).exitCode, 0);
});
