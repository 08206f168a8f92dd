import { bin, isFullRun, temporaryDir, workshop } from '../support/workshop.js';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import test from 'tape';
import { readTextIfFile } from '../../src/common/files.ts';
import { undoLesson } from '../../src/workspace/snapshots.ts';
import { loadWorkspace } from '../../src/workspace/workspace.ts';
import { RIGHT, smallCourse, smallWorkspace } from '../support/small-course.js';

const KILLS = isFullRun ? 200 : 50;
const COMMANDS = [['start'], ['verify', '1'], ['reset', '1'], ['solution', '1', '--apply']];

/** Runs a command, and kills it after its nth change to the disk. Time plays no part, so each run is the same. */
async function killAt(n, args, cwd) {
  const preload = path.join(import.meta.dirname, '..', 'support', 'kill-at.cjs');
  const child = spawn(process.execPath, ['--require', preload, bin, ...args], {
    cwd,
    stdio: 'ignore',
    env: { ...process.env, KILL_AT: n },
  });
  const [code] = await once(child, 'exit');
  return code !== 0 && code !== 1 && code !== 2;
}

const doneIn = (root) =>
  JSON.parse(fs.readFileSync(path.join(root, '.workshop', 'progress.json'), 'utf8')).lessons.initials
    .status === 'done';

/** Whether `files` are in place, or come back after some undos. */
async function isWithinReach(root, files) {
  const workspace = loadWorkspace(root, () => undefined);
  const [lesson] = workspace.course.lessons;
  const areInPlace = () =>
    Object.entries(files).every(([name, text]) => readTextIfFile(path.join(root, lesson.dir, name)) === text);
  for (let undos = 0; undos < 12 && !areInPlace(); undos += 1) await undoLesson(workspace, lesson);
  return areInPlace();
}

test(`${KILLS} kills at random moments`, async (t) => {
  const course = await smallCourse({
    'lessons/basics/initials/starter/lib/a.js': '',
    'lessons/basics/initials/starter/lib/b.js': '',
  });
  const tmp = temporaryDir();
  Object.assign(process.env, { TMPDIR: tmp });
  const { root, write, cli, dir } = await smallWorkspace({ course });
  write('initials', { 'index.js': RIGHT });
  await cli(['verify']);

  // Each command gets a random share of the changes that it makes when left alone.
  const shares = fc
    .sample(fc.nat(9999), { seed: 20_261_222, numRuns: KILLS * 2, unbiased: true })
    .map((n) => n / 10_000);
  const commands = [...COMMANDS, ['undo', '1']];
  const changes = commands.map(() => 64);
  const troubles = [];
  let kills = 0;
  for (let round = 0; kills < KILLS && round < shares.length; round += 1) {
    const which = round % commands.length;
    const files = { 'index.js': `${RIGHT}// ${round}\n`, 'notes/mine.txt': `notes ${round}` };
    write('initials', files);
    if (commands[which][0] === 'start') fs.rmSync(dir('test-initials'), { recursive: true, force: true });
    if (commands[which][0] === 'verify') await cli(['select', String((round % 2) + 1)]);
    const moment = 1 + Math.floor(shares[round] * changes[which]);
    if (await killAt(moment, commands[which], root)) kills += 1;
    else changes[which] = moment - 1;
    // An undo files what it replaces last in line, so the line is kept short enough to walk.
    if (!doneIn(root) || !(await isWithinReach(root, files)))
      troubles.push(`${commands[which].join(' ')} at ${moment}`);
    if (which === commands.length - 1)
      fs.rmSync(path.join(root, '.workshop', 'snapshots'), { recursive: true, force: true });
  }
  t.equal(kills, KILLS, 'every kill landed while its command was at work');
  t.deepEqual(troubles, [], 'progress never went back, and the files were always within reach');

  await cli(['start']);
  await cli(['solution', '2', '--apply']);
  t.equal((await cli(['verify', '2'])).exitCode, 0, 'the workspace still works');
  t.deepEqual(
    fs.readdirSync(path.join(root, '.workshop', 'staging')),
    [],
    'what killed commands left there is cleared',
  );
  t.deepEqual(
    fs.readdirSync(tmp).filter((name) => name.startsWith('module-workshop')),
    [],
    'and in the temporary folder',
  );
});

test('a first start that is killed is finished by the next', async (t) => {
  const course = await smallCourse();
  for (const moment of [1, 4, 9, 14, 700]) {
    const root = path.join(temporaryDir(), 'w');
    const args = ['start', root, '--course', course];
    const wasKilled = await killAt(moment, args, course);
    await workshop(args);
    await workshop(['solution', '2', '--apply'], { cwd: root });
    t.deepEqual(
      [wasKilled, (await workshop(['verify', '2'], { cwd: root })).exitCode],
      [true, 0],
      `killed at change ${moment}`,
    );
  }
});

test('several commands at once', async (t) => {
  const course = await smallCourse();
  const root = path.join(temporaryDir(), 'w');
  const starts = await Promise.all([1, 2, 3].map(() => workshop(['start', root, '--course', course])));
  t.deepEqual(
    starts.map((each) => each.all.includes('✘') && each.all),
    [false, false, false],
    'three first starts',
  );

  const cli = (args) => workshop(args, { cwd: root });
  await Promise.all(Array.from({ length: 8 }, () => cli(['verify', '1'])));
  const { lessons } = JSON.parse(fs.readFileSync(path.join(root, '.workshop', 'progress.json'), 'utf8'));
  t.equal(lessons.initials.attempts, 8, 'eight verifies are eight attempts');

  const files = { 'index.js': '// precious\n' };
  fs.writeFileSync(path.join(root, '1-basics', 'initials', 'index.js'), files['index.js']);
  const results = await Promise.all([...COMMANDS, ...COMMANDS, ['undo', '1']].map(cli));
  t.deepEqual(
    results.filter((each) => each.exitCode === 2).map((each) => each.all),
    [],
    'no command breaks',
  );
  t.ok(await isWithinReach(root, files), 'and the work is within reach');
});
