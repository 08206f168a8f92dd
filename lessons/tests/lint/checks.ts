import {
  type Folder,
  type Problem,
  type Ran,
  demo,
  explainRun,
  fact,
  fail,
  locateField,
  needPackage,
  runScript,
  show,
  task,
} from 'module-workshop/kit';

const FILE = 'lib/report.js';
const TEST = 'test/report.test.js';

/** Lint errors that do nothing when they run. Each has a name of its own, by which ESLint's report shows it. */
const UNDEFINED = (name: string): string => `[].forEach(() => ${name});`;
const PLANTED = [
  { file: FILE, what: 'a name that is not defined', name: 'plantedInLib', code: UNDEFINED },
  {
    file: FILE,
    what: 'an unused variable',
    name: 'plantedUnused',
    code: (name: string) => `const ${name} = 1;`,
  },
  { file: 'index.js', what: 'a name that is not defined', name: 'plantedInIndex', code: UNDEFINED },
  { file: TEST, what: 'a name that is not defined', name: 'plantedInTest', code: UNDEFINED },
];

const REPORTS: [unknown, number[], string][] = [
  [{ name: 'Paint' }, [2, 5, 20], 'Paint: 7 days, give or take 3'],
  ['Paint', [2, 5, 20], 'Paint: 7 days, give or take 3'],
  [{ name: 'Dry' }, [6, 6, 6], 'Dry: exactly 6 days'],
];

function withErrors(learner: Folder, errors: typeof PLANTED): Folder {
  const copy = learner.copy();
  for (const { file, name, code } of errors)
    copy.write(file, `${copy.read(file).trimEnd()}\n${code(name)}\n`);
  return copy;
}

/** The first error in ESLint's usual report, or else why it could not run. */
async function explainLint(ran: Ran, folder: Folder): Promise<Problem> {
  const found = /^ +(\d+):(\d+) +error +(.+?)(?: {2,}(\S+))? *$/m.exec(ran.stdout);
  if (!found) return explainRun(ran, folder);
  const [, line, column, text = '', rule] = found;
  const heading = ran.stdout
    .slice(0, found.index)
    .split('\n')
    .findLast((each) => each.startsWith(folder.dir));
  const isNodes = /^'(console|process|URL|setTimeout|require|module|exports)' is not defined/.test(text);
  return {
    message: `ESLint reports: ${text}${rule ? ` (${rule})` : ''}`,
    fix: isNodes
      ? 'Node provides that name. Tell ESLint so, with `globals.node`, as in the lesson.'
      : 'Mend that line. `npm run lint` lists every problem.',
    file: heading
      ?.trim()
      .slice(folder.dir.length + 1)
      .replaceAll('\\', '/'),
    line: Number(line),
    column: Number(column),
  };
}

task(1, 'npm run lint checks the whole package', async (t, learner) => {
  needPackage(learner, `eslint@${fact('eslintVersion')}`, { as: 'dev' });
  const files = learner.list();
  if (!files.some((file) => /(^|\/)eslint\.config\.[cm]?js$/.test(file))) {
    const old = files.find((file) => file.startsWith('.eslintrc'));
    t.notOk(old, `ESLint no longer reads ${old}.`, { fix: 'Create `eslint.config.js`, as in the lesson.' });
    learner.need('eslint.config.js');
  }
  const copy = withErrors(learner, PLANTED);
  const ran = await runScript(copy, 'lint');
  const missed = PLANTED.filter(({ name }) => !ran.output.includes(`'${name}'`));
  if (missed.length === PLANTED.length && !ran.ok) fail(await explainLint(ran, copy));
  if (missed[0] && ran.output.includes('Parsing error')) fail(await explainLint(ran, copy));
  t.notOk(missed[0], `\`npm run lint\` does not notice ${missed[0]?.what} in ${missed[0]?.file}.`, {
    fix: 'The script must run `eslint .`, and eslint.config.js must list `js.configs.recommended`. Switch no rule off, there or in a comment.',
  });
  t.notOk(ran.ok, '`npm run lint` reports problems, but ends as if all were well.', {
    fix: 'Make the script just `eslint .`, and leave the rules as errors, not warnings.',
    ...locateField(learner, 'scripts', 'lint'),
  });
});

task(2, 'the linter finds nothing', async (t, learner) => {
  const line =
    learner
      .read(FILE)
      .split('\n')
      .findIndex((each) => /(\/\/|\/\*)\s*(eslint-disable|eslint |globals? )/.test(each)) + 1;
  t.notOk(line, 'This comment switches a rule off, and the problem is still there.', {
    fix: 'Remove the comment, and mend the code.',
    ...{ file: FILE, line },
  });
  const copy = learner.copy();
  const ran = await runScript(copy, 'lint');
  if (!ran.ok) fail(await explainLint(ran, copy));
});

task(2, 'report does what its comment says', async (t, learner) => {
  const { report } = await learner.import(FILE);
  for (const [subject, times, text] of REPORTS) {
    t.equal(report(subject, times), text, `report(${show(subject)}, ${show(times)})`, {
      fix: 'Correct the misspelled words, and keep the code around them.',
      file: FILE,
    });
  }
});

task(3, 'npm test fails on a lint error', async (t, learner) => {
  const [clean, failing] = [learner.copy(), learner.copy()];
  failing.write(FILE, failing.read(FILE).replaceAll('give or take', 'or'));
  const unclean = withErrors(learner, PLANTED.slice(0, 1));
  unclean.write(TEST, `${unclean.read(TEST)}\nglobalThis.console.log('tests' + 'Started');\n`);
  const [now, onLintError, onBug] = await Promise.all(
    [clean, unclean, failing].map((folder) => runScript(folder, 'test')),
  );
  if (now && !now.ok) fail(await explainLint(now, clean));
  const usePretest = {
    fix: 'Add a script named exactly `pretest` that runs `npm run lint`, and nothing else.',
    ...locateField(learner, 'scripts'),
  };
  t.notOk(
    onLintError?.ok,
    `\`npm test\` still passes when ${FILE} uses a name that is not defined.`,
    usePretest,
  );
  t.notOk(
    onLintError?.output.includes('testsStarted'),
    '`npm test` does not lint first: it runs the tests in spite of a lint error.',
    usePretest,
  );
  t.notOk(onBug?.ok, '`npm test` no longer runs your tests: it passes when `report` gives the wrong text.', {
    fix: 'Keep `"test": "tape test/*.test.js"` and test/report.test.js. The linter goes in `pretest`.',
    ...locateField(learner, 'scripts', 'test'),
  });
});

demo((learner) =>
  runScript(learner, learner.readJson('package.json').scripts?.lint ? 'lint' : 'test', { show: true }),
);
