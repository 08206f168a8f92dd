import { run, startWorkspace, temporaryDir, writeFiles } from '../../support/workshop.js';
import fs from 'node:fs';
import path from 'node:path';
import test from 'tape';
import { startFakeRegistry } from '../../support/fake-registry.js';

const RELEASES = [
  {
    name: 'tool',
    version: '1.0.0',
    dependencies: { part: '^1.0.0', alias: 'npm:renamed@1' },
    optionalDependencies: { native: '1' },
  },
  { name: 'part', version: '1.0.0' },
  { name: 'part', version: '1.1.0', peerDependencies: { peer: '*' } },
  { name: 'part', version: '1.2.0', engines: { node: '>=999' } },
  { name: 'native', version: '1.0.0', os: ['another-system'] },
  ...['renamed', 'peer', 'extra', 'declared'].map((name) => ({ name, version: '1.0.0' })),
];

function tinyCourse() {
  const dir = temporaryDir('course');
  writeFiles(dir, {
    'course.json': JSON.stringify({
      version: 1,
      id: 'tiny',
      title: 'Tiny',
      chapters: [{ id: 'one', title: 'One' }],
    }),
    'lessons/one/install/lesson.md': `---\ntitle: Install\norder: 1\nminutes: 1\nsandbox: tools\nuses: [npm]\ninstalls: [extra@1]\n---\n\nText.\n\n## Tasks\n\n1. Install tool.\n\n## What professionals do\n\nThe same.\n`,
    'lessons/one/install/hints.md': '## Task 1\n\n1. One.\n2. Two.\n3. Three.\n',
    'lessons/one/install/checks.ts': `
      import { installClean, needPackage, task } from 'module-workshop/kit';
      task(1, 'tool installs', async (t, learner) => {
        needPackage(learner, 'tool');
        const copy = learner.copy({ clean: true });
        await installClean(copy);
        t.ok(copy.exists('node_modules/part'), 'part is missing');
      });`,
    'lessons/one/install/starter/package.json': JSON.stringify({ devDependencies: { declared: '^1.0.0' } }),
    'solutions/one/install/commands.txt': 'npm install --save-dev tool\n',
  });
  return dir;
}

async function setUp(t, releases) {
  const registry = await startFakeRegistry(t, releases);
  const env = { MODULE_WORKSHOP_UPSTREAM: registry.url, MODULE_WORKSHOP_CACHE: temporaryDir('cache') };
  const workspace = await startWorkspace({ course: tinyCourse(), env });
  t.teardown(() => workspace.cli(['registry', 'stop']));
  return { registry, workspace };
}

test('prefetch resumes after a bad connection, and then the lesson needs no network', async (t) => {
  const { registry, workspace } = await setUp(t, RELEASES);
  registry.intercept = (request) => request.url.startsWith('/peer/') && request.socket.destroy();
  const broken = await workspace.cli(['prefetch']);
  t.equal(broken.exitCode, 2);
  t.match(broken.all, /connection broke[^]*again/);

  registry.intercept = undefined;
  const before = registry.requests.length;
  t.match((await workspace.cli(['prefetch'])).all, /7 packages are stored/);
  t.deepEqual(
    registry.requests.slice(before).map(({ url }) => url),
    ['/peer/-/1.0.0.tgz'],
  );
  t.notOk(
    registry.requests.some(({ url }) => /^\/native\/|part\/-\/1\.0/.test(url)),
    'nothing needless is fetched',
  );

  registry.stop();
  t.equal((await workspace.cli(['solution', 'install', '--apply'])).exitCode, 0);
  t.equal((await run('npm', ['install', 'extra'], { cwd: workspace.dir('install') })).exitCode, 0);
  t.equal((await workspace.verify('install')).status, 'pass');
});

test('prefetch names what the registry lacks', async (t) => {
  const { workspace } = await setUp(
    t,
    RELEASES.filter(({ name }) => name !== 'extra'),
  );
  const { exitCode, all } = await workspace.cli(['prefetch']);
  t.deepEqual([exitCode, /does not have extra@1/.test(all)], [2, true]);
});

test('tape and memfs install with no network and no prefetch', async (t) => {
  const { registry, workspace } = await setUp(t, []);
  const cwd = workspace.dir('install');
  registry.stop();
  workspace.write('install', { 'package.json': '{}' });
  await workspace.cli(['registry', 'start']);
  const installed = await run('npm', ['install', 'tape', 'memfs'], { cwd });
  t.equal(installed.exitCode, 0, installed.all.trim());
  t.ok(fs.existsSync(path.join(cwd, 'node_modules/tape/index.js')));
  t.equal((await run('node', ['-e', 'require("tape"); require("memfs")'], { cwd })).exitCode, 0);
  t.doesNotMatch(workspace.read('install', 'package-lock.json'), /"(integrity|resolved)"/);
});
