/** A two-lesson workspace whose learner is logged in to a stand-in for the public registry. All is on loopback. */
import { run, startWorkspace, temporaryDir, writeFiles } from '../support/workshop.js';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';

export const REAL_TOKEN = 'the-real-token';

export const manifest = (fields) =>
  JSON.stringify({ version: '1.0.0', type: 'module', main: 'index.js', ...fields });

/** It has one package, `taken`, and accepts every write. */
export async function standInRegistry() {
  const requests = [];
  const server = http.createServer((request, response) => {
    const { method, url, headers } = request.resume();
    const dist = { tarball: `http://${headers.host}/taken/-/taken-1.0.0.tgz` };
    const taken = {
      name: 'taken',
      'dist-tags': { latest: '1.0.0' },
      versions: { '1.0.0': { name: 'taken', version: '1.0.0', dist } },
    };
    requests.push({ method, url, authorization: headers.authorization });
    response.writeHead(method !== 'GET' || url === '/taken' ? 200 : 404, {
      'content-type': 'application/json',
    });
    response.end(JSON.stringify(url === '/taken' ? taken : {}));
  });
  server.on('connection', (socket) => socket.unref());
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, requests };
}

function lessonFiles(id, order, checks) {
  const lesson = `lessons/basics/${id}`;
  return {
    [`${lesson}/lesson.md`]: `---\ntitle: ${id}\norder: ${order}\nminutes: 5\nsandbox: tools\nuses: [publish]\n---\n\nText.\n\n## Tasks\n\n1. Publish.\n\n## What professionals do\n\nThe same.\n`,
    [`${lesson}/hints.md`]: '## Task 1\n\n1. Log in.\n2. Get a code.\n3. Publish.\n',
    [`${lesson}/checks.ts`]: checks,
    [`${lesson}/starter/package.json`]: manifest({ name: `@learner/${id}` }),
    [`${lesson}/starter/index.js`]: 'export const answer = 42;\n',
    [`solutions/basics/${id}/commands.txt`]: 'npm login\nnpm publish --access public --otp={otp}\n',
  };
}

const IS_PUBLISHED = `import { registryState, task } from 'module-workshop/kit';
task(1, 'published', (t) => t.ok(registryState().packages.some((each) => each.versions.some((one) => !one.seeded)), 'Not yet.'));`;

/** With `realUpstream`, reads go where those of all other tests go. `files` are added to the course. */
export async function practiceWorkspace({
  name = 'my work; & café #1',
  realUpstream,
  files,
  checks = IS_PUBLISHED,
} = {}) {
  const standIn = await standInRegistry();
  const [home, course] = [temporaryDir('home'), temporaryDir('course')];
  const settings = [
    `registry=${standIn.url}`,
    `@work:registry=${standIn.url}`,
    `${standIn.url.slice(5)}:_authToken=${REAL_TOKEN}`,
    'update-notifier=false',
    '',
  ].join('\n');
  writeFiles(home, {
    '.npmrc': settings,
    '.gitconfig': fs.readFileSync(path.join(process.env.HOME, '.gitconfig'), 'utf8'),
  });
  writeFiles(course, {
    'course.json': JSON.stringify({
      version: 1,
      id: 'practice',
      title: 'Practice',
      chapters: [{ id: 'basics', title: 'Basics' }],
    }),
    ...lessonFiles('one', 1, checks),
    ...lessonFiles('two', 2, checks),
    ...files,
  });
  const env = realUpstream
    ? {}
    : { HOME: home, USERPROFILE: home, MODULE_WORKSHOP_UPSTREAM: '', MODULE_WORKSHOP_CACHE: '' };
  const workspace = await startWorkspace({ name, course, env });
  const cwd = workspace.dir('one');
  const exec = (file, args, options) =>
    run(file, args, { cwd, ...options, env: { ...env, ...options?.env } });
  const npm = (args, options) => exec('npm', args, options);
  const code = async () => (await workspace.cli(['registry', 'code'])).stdout;
  return {
    ...{ ...workspace, standIn, home, settings, env, exec, npm, code },
    url: (dir = cwd) =>
      /^registry=(.*practice-.*)$/m.exec(fs.readFileSync(path.join(dir, '.npmrc'), 'utf8'))[1],
    async pid(options) {
      return Number(/pid (\d+)/.exec((await workspace.cli(['registry', 'status'], options)).stdout)?.[1]);
    },
    async logInAndPublish() {
      await npm(['login']);
      return npm(['publish', '--access=public', `--otp=${await code()}`]);
    },
  };
}

export const answers = (url) =>
  fetch(`${url}-/ping`).then(
    (response) => response.ok,
    () => false,
  );

/** Types each reply once its prompt has appeared. */
export function replying(child, replies) {
  const waiting = Object.entries(replies);
  let seen = '';
  child.all.on('data', (text) => {
    seen += text;
    if (waiting.length > 0 && seen.includes(waiting[0][0])) child.stdin.write(`${waiting.shift()[1]}\n`);
  });
  return child;
}
