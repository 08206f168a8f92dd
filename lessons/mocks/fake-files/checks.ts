import { isDeepStrictEqual } from 'node:util';
import {
  type FakeDisk,
  type Folder,
  type Outcome,
  demo,
  fail,
  fakeDisk,
  outcomeOf,
  plantBugs,
  show,
  task,
  watchRealWorld,
} from 'module-workshop/kit';
import { expectIsolated } from '../isolated.ts';
import { IN_LOADING, IN_SAVING, OTHER_FUNCTIONS } from './bugs.ts';

const file = 'lib/task-file.js';
const world = watchRealWorld({
  module: [file],
  advice: {
    files: 'Take `fs` from `memfs(…)`, not from `node:fs`, and pass it as the last argument of every call.',
  },
});
const tests = plantBugs({
  module: [file],
  testFile: 'test/task-file.test.js',
  bugs: [...IN_LOADING, ...IN_SAVING],
  preload: world.preload,
});

const PATH = '/garden/jobs.json';
const JOBS = [{ name: 'dig' }, { name: 'säen' }];
const DECOY = [{ name: 'from the real disk' }];

/** Calls the learner's loader while `real` plays the computer's disk. */
function load(learner: Folder, real: FakeDisk, given?: FakeDisk): Promise<Outcome<unknown>> {
  return real.inPlaceOfReal(async () => {
    const { loadTasks } = await learner.import(file);
    try {
      return outcomeOf(() => (given ? loadTasks(PATH, given.fs) : loadTasks(PATH)), learner);
    } catch (error) {
      if (given || !(error instanceof TypeError)) throw error;
      return { threw: true, error, place: undefined };
    }
  });
}

const holding = (tasks: object[]): FakeDisk => fakeDisk({ [PATH]: JSON.stringify(tasks) });

const told = (outcome: Outcome<unknown>): string =>
  outcome.threw ? `throws ${show(outcome.error)}` : `returns ${show(outcome.value)}`;

function expectTasks(outcome: Outcome<unknown>, tasks: object[], call: string, fix: string): void {
  if (!outcome.threw && isDeepStrictEqual(outcome.value, tasks)) return;
  fail({ message: `${call} should return ${show(tasks)}, but it ${told(outcome)}.`, fix, file });
}

task(1, 'loadTasks reads from the fs that it is given', async (_, learner) => {
  const fix =
    'Take `fs` as the second parameter. Use it, and never the real one, for every call, as in `fs.readFileSync`.';
  for (const real of [holding(DECOY), fakeDisk()]) {
    expectTasks(
      await load(learner, real, holding(JOBS)),
      JOBS,
      'For a file on a fake disk, `loadTasks(file, fs)`',
      fix,
    );
  }
});

task(1, 'with no fs given, it reads the real disk', async (_, learner) => {
  const fix = 'Give the parameter a default: `fs = realFs`.';
  expectTasks(await load(learner, holding(JOBS)), JOBS, 'With no second argument, `loadTasks(file)`', fix);
});

task(1, 'a missing file gives [], and other errors are thrown', async (t, learner) => {
  const from = (files: Record<string, string | null>): Promise<Outcome<unknown>> =>
    load(learner, holding(DECOY), fakeDisk(files));
  const fix = "Catch the error from reading, and return `[]` if `error.code` is `'ENOENT'`.";
  expectTasks(await from({}), [], 'For a file that does not exist, `loadTasks`', fix);
  const ofFolder = await from({ [PATH]: null });
  t.ok(ofFolder.threw, `When the path is a folder, reading fails, but \`loadTasks\` ${told(ofFolder)}.`, {
    fix: "Return `[]` only if `error.code` is `'ENOENT'`. Throw any other error again.",
    file,
  });
  const ofBroken = await from({ [PATH]: '[{ "name"' });
  t.ok(
    ofBroken.threw && String(ofBroken.error).includes(PATH),
    `For broken JSON, \`loadTasks\` ${told(ofBroken)}.`,
    {
      fix: "It must still throw an error that has the file's path in its message.",
      file,
    },
  );
});

task(2, 'your tests pass, and touch no real file', async (_, learner) => {
  await expectIsolated(tests, world, learner, [
    [
      /fs\.\w+.{0,20} is not a function/,
      '`memfs()` returns an object that holds `fs`. Take it out with `const { fs } = memfs(…)`, and pass that.',
    ],
    [/<Buffer/, "Without `'utf8'`, `readFileSync` gives bytes, not text."],
    [
      /ENOTDIR|EISDIR/,
      'Give `memfs` the content of each file as text. For a list, use `JSON.stringify(tasks)`.',
    ],
  ]);
  const rewritten = await tests.run(learner, { bug: OTHER_FUNCTIONS });
  if (rewritten.green) return;
  const { file, line } = await rewritten.explain();
  fail({
    message: 'Your tests fail on a correct rewrite of the module, which uses other functions of `fs`.',
    fix: 'Pass the whole `fs` from `memfs(…)`, not a stub of some functions. Then check results, not calls.',
    ...{ file, line },
  });
});
task(2, 'they catch mistakes in loading', (_, learner) => tests.expectCaught(learner, IN_LOADING));
task(3, 'they catch mistakes in saving', (_, learner) => tests.expectCaught(learner, IN_SAVING));

demo((learner) => tests.show(learner));
