import { temporaryDir, until, workshop } from '../support/workshop.js';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import test from 'tape';
import { answers, practiceWorkspace, standInRegistry } from './practice-workspace.js';

const stopped = (url) => until(async () => !(await answers(url)), 'the registry to stop');
const isPublished = async (url) => (await fetch(`${url}@learner/one`)).ok;

test('the next command mends the registry, and nothing published is lost', async (t) => {
  const w = await practiceWorkspace();
  await w.logInAndPublish();
  const url = w.url();

  for (const command of ['print', 'select', 'verify']) {
    process.kill(await w.pid(), 'SIGKILL');
    await stopped(url);
    await w.cli([command, 'one']);
    t.ok(await isPublished(url), `after kill -9, ${command} brings it back at the same address`);
  }

  await w.cli(['registry', 'stop']);
  const down = await w.npm(['view', '@learner/one']);
  t.match(down.all, /ECONNREFUSED/, 'npm fails while it is stopped');
  const squatter = http.createServer((_, response) => response.end('{"ok":true}'));
  await once(squatter.listen(Number(new URL(url).port), '127.0.0.1'), 'listening');
  const printed = await w.exec('npx', ['module-workshop', 'print']);
  squatter.close();
  t.equal(printed.exitCode, 0, 'npx finds the workshop with the registry dead and its port taken');
  t.notEqual(new URL(w.url()).port, new URL(url).port, 'the registry takes another port');
  t.equal((await w.npm(['whoami'])).stdout, 'learner', 'the login follows it');
  t.ok(await isPublished(w.url()), 'so does the package');

  const proxy = await standInRegistry();
  const env = {
    ...w.env,
    HTTP_PROXY: proxy.url,
    http_proxy: proxy.url,
    HTTPS_PROXY: proxy.url,
    NO_PROXY: '',
    no_proxy: '',
  };
  await w.cli(['registry', 'stop']);
  await w.cli(['registry', 'start'], { env });
  t.equal((await w.npm(['whoami'], { env })).stdout, 'learner', 'a proxy variable does no harm');
  t.deepEqual(proxy.requests, [], 'the proxy sees nothing');

  await w.cli(['reset', 'one']);
  t.notOk(await isPublished(w.url()), 'reset empties the running registry');
  await w.cli(['undo', 'one']);
  t.equal((await w.verify('one')).status, 'pass', 'undo brings the package back');
  t.notOk(await isPublished(w.url(w.dir('two'))), 'another lesson does not have it');

  const lesson = path.relative(w.root, w.dir('one'));
  const [copy, moved] = [path.join(temporaryDir(), 'copy'), path.join(temporaryDir(), 'moved')];
  const original = w.url();
  fs.cpSync(w.root, copy, { recursive: true, verbatimSymlinks: true });
  await workshop(['print', 'one'], { cwd: copy, env: w.env });
  await workshop(['reset', 'one'], { cwd: copy, env: w.env });
  t.deepEqual(
    [
      await isPublished(original),
      await answers(w.url(path.join(copy, lesson))),
      await isPublished(w.url(path.join(copy, lesson))),
    ],
    [true, true, false],
    'a copy of the workspace gets a registry of its own',
  );

  fs.renameSync(w.root, moved);
  await workshop(['print', 'one'], { cwd: moved, env: w.env });
  const cwd = path.join(moved, lesson);
  t.equal((await w.npm(['whoami'], { cwd })).stdout, 'learner', 'the login survives a move');
  t.ok(await isPublished(w.url(cwd)), 'so does the package');
  const ping = new URL('/', original).href;
  await stopped(ping);
  t.notOk(fs.existsSync(w.root), 'the old registry ends, and leaves nothing in the old place');

  const last = new URL('/', w.url(cwd)).href;
  fs.rmSync(moved, { recursive: true });
  t.ok(await stopped(last), 'a registry ends once its workspace is deleted');
});

test('registry start, stop, status and code', async (t) => {
  const w = await practiceWorkspace();
  const exitCode = async (action) => (await w.cli(['registry', action])).exitCode;
  const pid = await w.pid();
  t.deepEqual(
    [await exitCode('status'), await exitCode('start'), await w.pid()],
    [0, 0, pid],
    'start leaves a running one alone',
  );
  for (const { address } of Object.values(os.networkInterfaces())
    .flat()
    .filter((each) => each.internal && each.family === 'IPv6')) {
    t.notOk(await answers(`http://[${address}]:${new URL(w.url()).port}/`), 'it listens on 127.0.0.1 alone');
  }
  t.deepEqual(
    [await exitCode('stop'), await exitCode('stop'), await exitCode('status')],
    [0, 0, 1],
    'stop can be repeated',
  );

  const starts = await Promise.all([1, 2, 3, 4].map(() => w.cli(['registry', 'start'])));
  t.equal(new Set(starts.map(({ stdout }) => stdout)).size, 1, 'commands at once agree on one registry');

  await exitCode('stop');
  t.match(await w.code(), /^\d{6}$/, 'code prints six digits and nothing else');
  t.ok(await answers(w.url()), 'and starts the registry that will ask for them');

  fs.writeFileSync(path.join(w.root, '.workshop/registry/address.json'), '{ damaged');
  await exitCode('start');
  t.ok(await answers(w.url()), 'a damaged address is replaced');

  await exitCode('stop');
  await w.cli(['registry', 'start'], { env: { ...w.env, MODULE_WORKSHOP_IDLE_SECONDS: '1' } });
  const ended = await until(async () => {
    await new Promise((resolve) => setTimeout(resolve, 3000));
    return !(await answers(w.url()));
  }, 'an idle registry to end');
  t.ok(ended, 'an idle registry ends');
});
