import { bin, has, run, temporaryDir, workshop, writeFiles } from '../support/workshop.js';
import fs from 'node:fs';
import path from 'node:path';
import test from 'tape';
import { RIGHT, smallCourse, smallWorkspace } from '../support/small-course.js';

const state = (root, name) => path.join(root, '.workshop', name);

test("start repairs, and overwrites nothing of the learner's", async (t) => {
  const { cli, write, read, dir, root, course } = await smallWorkspace();
  write('initials', { 'index.js': 'mine' });
  for (const gone of [
    dir('test-initials'),
    path.join(dir('initials'), 'package.json'),
    path.join(root, 'node_modules'),
    state(root, 'runtime'),
  ]) {
    fs.rmSync(gone, { recursive: true });
  }
  t.match(
    (await cli(['start'], { cwd: dir('initials') })).stdout,
    /Put back 1-basics\/initials\/package\.json/,
  );
  t.deepEqual(
    [read('initials', 'index.js'), /export function/.test(read('test-initials', 'index.js'))],
    ['mine', true],
  );

  fs.rmSync(state(root, ''), { recursive: true });
  await workshop(['start', root, '--course', course]);
  t.deepEqual(
    [(await cli(['list'])).exitCode, read('initials', 'index.js')],
    [0, 'mine'],
    'also with all of its own files gone',
  );

  const other = await smallCourse({
    'course.json': fs.readFileSync(path.join(course, 'course.json'), 'utf8').replace('"small"', '"other"'),
  });
  t.match((await workshop(['start', root, '--course', other])).stderr, /already holds the course "small"/);

  const project = temporaryDir();
  writeFiles(project, { 'package.json': '{}' });
  const refused = await workshop(['start', project]);
  t.deepEqual(
    [refused.exitCode, fs.readdirSync(project)],
    [2, ['package.json']],
    "someone's own package is refused",
  );
  t.equal((await workshop(['start', path.join(project, 'package.json')])).exitCode, 2, 'and so is a file');
});

test('the workspace stands alone, wherever it is', async (t) => {
  const { root, write, course } = await smallWorkspace({ name: 'a b & é' });
  write('initials', {
    'index.js': RIGHT,
    't.js':
      "import test from 'tape'; import { Volume } from 'memfs'; test('t', async (t) => t.ok(new Volume()));",
  });
  const moved = path.join(temporaryDir(), "it's (new) #1 100%");
  const link = path.join(temporaryDir(), 'link');
  fs.renameSync(root, moved);
  fs.symlinkSync(moved, link, 'junction');
  fs.rmSync(course, { recursive: true });
  const cwd = path.join(link, '1-basics', 'initials');
  const npx = (args, options) => run('npx', ['--offline', ...args], { cwd, ...options });
  t.equal(
    (await npx(['module-workshop', 'verify'])).exitCode,
    0,
    'npx finds the workshop after a move, through a link',
  );
  t.match((await npx(['tape', 't.js'])).stdout, /^ok 1/m, 'tape and memfs need no install');

  fs.rmSync(path.join(cwd, 'package.json'));
  const local = temporaryDir();
  writeFiles(local, { 'package.json': '{ "name": "stray", "version": "1.0.0" }' });
  t.equal((await run('npm', ['install', '--offline', local], { cwd })).exitCode, 0);
  const after = await npx(['module-workshop', 'list']);
  t.deepEqual(
    [after.exitCode, /npm init/.test(after.stderr)],
    [0, true],
    'npm install with no package.json: it survives, and tells of npm init',
  );
  t.deepEqual(fs.readdirSync(path.join(moved, 'node_modules')), ['.bin', 'memfs', 'module-workshop', 'tape']);
  t.equal((await npx(['module-workshop', 'list'])).stderr, '', 'it says so once');
});

test('damaged data is kept aside, and newer data is refused untouched', async (t) => {
  const { cli, write, root } = await smallWorkspace();
  const status = async () => JSON.parse((await cli(['list', '--json'])).stdout).lessons[0].status;
  write('initials', { 'index.js': RIGHT });
  await cli(['verify']);
  for (const name of ['progress.json', 'workspace.json']) {
    fs.writeFileSync(state(root, name), '{"version": 1, "less');
    const { exitCode, stderr } = await cli(['list']);
    const kept = fs.readdirSync(state(root, '')).find((file) => file.startsWith(`${name}.damaged`));
    t.deepEqual([exitCode, stderr.includes(kept)], [0, true], `a damaged ${name} is named`);
  }
  t.equal(await status(), 'todo');
  await cli(['verify', '--all']);
  t.equal(await status(), 'done', 'verify --all rebuilds progress');

  for (const name of ['progress.json', 'workspace.json']) {
    const before = fs.readFileSync(state(root, name));
    fs.writeFileSync(state(root, name), '{"version": 99}');
    for (const command of ['verify', 'start', 'reset']) {
      const { exitCode, stderr } = await cli([command]);
      t.deepEqual(
        [exitCode, /newer/.test(stderr), fs.readFileSync(state(root, name), 'utf8')],
        [2, true, '{"version": 99}'],
        `${command} refuses a newer ${name}`,
      );
    }
    fs.writeFileSync(state(root, name), before);
  }
});

test('only the workspace and the temporary folder are written', async (t) => {
  if (!has(t, 'bwrap')) return;
  const [parent, tmp] = [temporaryDir(), temporaryDir()];
  const script =
    'w() { "$0" "$BIN" "$@"; }; w start w && cd w && w solution first-test --apply && w verify first-test && w reset && w registry stop';
  const mounts = ['--ro-bind', '/', '/', '--dev', '/dev', '--bind', parent, parent, '--bind', tmp, tmp];
  const env = { BIN: bin, TMPDIR: tmp, MODULE_WORKSHOP_CACHE: '' };
  const { exitCode, all } = await run('bwrap', [...mounts, 'sh', '-c', script, process.execPath], {
    cwd: parent,
    env,
  });
  t.equal(exitCode, 0, exitCode === 0 ? 'it works with a read-only installation and home' : all);
});

test('a full disk loses nothing', async (t) => {
  if (!has(t, 'bwrap')) return;
  const { root, write } = await smallWorkspace();
  write('initials', { 'index.js': RIGHT });
  const small = temporaryDir();
  const script = `w() { "$0" "$BIN" "$@"; echo "[$1 $?]"; }
    cp -a "$ROOT/." . && w select 1; cat /dev/zero > filler
    w verify; w reset; w solution --apply; cat 1-basics/initials/index.js
    rm filler; w verify`;
  const mounts = ['--dev-bind', '/', '/', '--size', String(64 * 2 ** 20), '--tmpfs', small, '--chdir', small];
  const { all } = await run('bwrap', [...mounts, 'sh', '-c', script, process.execPath], {
    env: { BIN: bin, ROOT: root },
  });
  t.match(
    all,
    /You passed[^]*disk is full[^]*\[verify 2\][^]*\[reset 2\][^]*\[solution 2\]/,
    'each command names the cause',
  );
  t.ok(all.includes(RIGHT), 'the answer is in place');
  t.match(all, /\[verify 0\]$/, 'and all is well once there is room');
});
