import { pathToFileURL } from 'node:url';
import {
  type Bug,
  type Folder,
  type Ran,
  demo,
  explainRun,
  fail,
  locateField,
  needPackage,
  once,
  plantBugs,
  runScript,
  solutionFile,
  task,
} from 'module-workshop/kit';
import { uncoveredLines } from './uncovered.ts';

const FILE = 'lib/median.js';

const IN_BRANCHES: Bug[] = [
  {
    when: 'an empty list throws no error',
    replace: { "throw new RangeError('There are no times')": 'return 0' },
    fix: 'Running a line is not testing it. Assert on the error, with `t.throws`.',
  },
  {
    when: 'an even count gives the higher of the two middle values',
    replace: { '(sorted[middle - 1] + sorted[middle]) / 2': 'sorted[middle]' },
    fix: 'Running a line is not testing it. Assert on the result, for a list whose two middle values differ.',
  },
];

const REPORTED: Bug = {
  when: '`median` has the bug that the user reported',
  replace: { '(a, b) => a - b': '' },
  fix: 'Test a list that mixes times of one digit and of two digits. It must fail before you mend the code: if it does not, try other numbers.',
};

const UNTESTED_LINE: Bug = {
  when: 'a line is added that no test runs',
  // c8 counts comments as covered, so with these the file stays above 99%.
  replace: { 'const middle': `${'//\n'.repeat(400)}if (times.length > 1e6) {\nreturn 0;\n}\nconst middle` },
};

const CASES: [number[], number][] = [
  [[7], 7],
  [[30, 4, 12], 12],
  [[100, 5, 21, 9], 15],
  [[2.5, 11, 11, 0.5, 3], 3],
];

// Until task 4, the checks use the mended module. So a new test that shows the bug does not undo tasks 1 to 3.
const tests = plantBugs({ module: [FILE, 'index.js'], bugs: [...IN_BRANCHES, REPORTED] });

const measure = once(async (learner: Folder) => {
  const copy = await tests.copy(learner);
  copy.remove('coverage');
  return { copy, ran: await runScript(copy, 'coverage') };
});

async function withoutTestsOfMedian(learner: Folder): Promise<Folder> {
  const copy = await tests.copy(learner);
  const isTest = (file: string): boolean => /(^|[/.])(test|spec)s?[/.]/.test(file) && /\.[cm]?js$/.test(file);
  const load = `import(${JSON.stringify(pathToFileURL(copy.path(FILE)).href)})`;
  for (const file of copy.list().filter(isTest)) {
    if (copy.read(file).includes('median'))
      copy.write(file, `${load}.then(({ median }) => median([8, 1, 3]));\n`);
  }
  return copy;
}

async function expectPass(ran: Ran, folder: Folder): Promise<void> {
  const shortfall = /Coverage for .*/.exec(ran.output)?.[0];
  if (ran.ok) return;
  if (!shortfall) fail(await explainRun(ran, folder));
  fail({
    message: `\`npm run coverage\` fails: ${shortfall}.`,
    fix: 'Run it, and add a test for each line under "Uncovered Line #s".',
  });
}

task(1, 'npm run coverage measures your tests with c8', async (t, learner) => {
  needPackage(learner, 'c8', { as: 'dev' });
  await tests.expectGreen(learner);
  const { copy, ran } = await measure(learner);
  const isMeasured = copy.exists('coverage') || /% Stmts|Statements +:/.test(ran.output);
  if (!ran.ok && !/Coverage for |Not enough non-option/.test(ran.output)) fail(await explainRun(ran, copy));
  t.ok(isMeasured, '`npm run coverage` measures no coverage.', {
    fix: 'Start the script with `c8`, and follow that with the command that runs your tests.',
    ...locateField(learner, 'scripts', 'coverage'),
  });
});

task(2, 'your tests run every line of lib/median.js', async (t, learner) => {
  const [line] = await uncoveredLines(await tests.copy(learner), FILE);
  const code = solutionFile(FILE).split('\n')[(line ?? 1) - 1]?.trim() ?? '';
  const ownLine =
    learner
      .read(FILE)
      .split('\n')
      .findIndex((each) => each.trim() === code) + 1;
  t.notOk(line, ownLine ? 'No test reaches this line.' : `No test reaches \`${code}\`.`, {
    fix: 'Add a test whose list leads there, in a file that `npm test` runs.',
    file: FILE,
    line: ownLine || undefined,
  });
});

task(2, 'they check what those lines do', (_, learner) => tests.expectCaught(learner, IN_BRANCHES));

task(3, 'the script fails below 100%', async (t, learner) => {
  const { copy, ran } = await measure(learner);
  await expectPass(ran, copy);
  const [fewerTests, moreCode] = await Promise.all(
    [withoutTestsOfMedian(learner), tests.copy(learner, UNTESTED_LINE)].map(async (folder) =>
      runScript(await folder, 'coverage'),
    ),
  );
  const place = locateField(learner, 'scripts', 'coverage');
  t.notOk(fewerTests?.ok, '`npm run coverage` still passes when tests of `median` are removed.', {
    fix: 'Put `--100` right after `c8`, before the test command. Nothing in the script may hide its exit code.',
    ...place,
  });
  t.notOk(moreCode?.ok, `\`npm run coverage\` still passes when ${UNTESTED_LINE.when}.`, {
    fix: 'Raise the threshold to 100%, with `--100`.',
    ...place,
  });
});

task(4, 'a test shows the reported bug', (_, learner) => tests.expectCaught(learner, [REPORTED]));

task(4, 'the bug is mended', async (t, learner) => {
  const { median } = await learner.import(FILE);
  for (const [times, middle] of CASES) {
    t.near(median([...times]), middle, `median([${times.join(', ')}])`, {
      fix: 'Look at the order of `sorted`. Without a function to compare by, numbers are sorted as text.',
      file: FILE,
    });
  }
});

task(4, 'npm run coverage passes on your own code', async (_, learner) => {
  const isSolution =
    learner.read(FILE) === solutionFile(FILE) && learner.read('index.js') === solutionFile('index.js');
  if (!isSolution) await expectPass(await runScript(learner, 'coverage'), learner);
});

demo((learner) =>
  runScript(learner, learner.readJson('package.json').scripts?.coverage ? 'coverage' : 'test', {
    show: true,
  }),
);
