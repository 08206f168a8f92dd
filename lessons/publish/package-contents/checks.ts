import {
  type Folder,
  demo,
  fail,
  locateField,
  once,
  pack,
  readManifest,
  starterFile,
  task,
  warn,
} from 'module-workshop/kit';

const SECRET = 'not-real-but-keep-it-private';

const PRIVATE_FILES = ['.env', 'test/estimate.test.js', 'coverage/lcov.info', 'notes/ideas.md'];

const NOT_FOR_USERS = /^(test|coverage|notes)\/|\.test\.[cm]?js$|\.tgz$/;

/** The rules are judged, not the folder: a file that was deleted, or that git did not bring along, is put back first. */
const packed = once((learner: Folder) => {
  const copy = learner.copy();
  for (const file of PRIVATE_FILES) if (!copy.exists(file)) copy.write(file, starterFile(file));
  return pack(copy);
});

/** How to keep these files out, by the way that the learner has chosen. */
function howToExclude(learner: Folder, files: string[]): string {
  const names = [...new Set(files.map((file) => (file.endsWith('.tgz') ? '*.tgz' : file.split('/')[0])))];
  const deleted = files.every((file) => !learner.exists(file))
    ? 'Deleting a file is not enough: it would be packed as soon as it is back. '
    : '';
  if (readManifest(learner).files) {
    return `${deleted}Your \`files\` list takes in too much, and it beats .npmignore. List only your code and its data.`;
  }
  const why = learner.exists('.npmignore') ? '.npmignore replaces .gitignore. ' : '';
  return `${deleted}${why}Add a \`files\` list to package.json, or list ${names.map((name) => `\`${name}\``).join(', ')} in .npmignore, one on each line.`;
}

task(1, 'the tarball holds no secret', async (t, learner) => {
  const { files = [] } = readManifest(learner);
  t.ok(
    Array.isArray(files) && files.every((file) => typeof file === 'string'),
    '`files` must be a list of names.',
    {
      fix: 'Put each name in its own quotes, and square brackets around them all: `["a.js", "folder"]`.',
      ...locateField(learner, 'files'),
    },
  );
  const tarball = await packed(learner);
  t.notOk(tarball.has('.env'), '`npm pack` puts .env in the tarball, so everyone could read your password.', {
    fix: howToExclude(learner, ['.env']),
  });
  const [leak] = [...tarball.contents].find(([, bytes]) => bytes.includes(SECRET)) ?? [];
  t.notOk(leak, `The secret is now in ${leak}, and that file is in the tarball.`, {
    fix: 'Keep the secret only in .env, and keep .env out of the tarball.',
  });
});

task(2, 'the tarball holds no tests, reports or notes', async (t, learner) => {
  const extra = (await packed(learner)).files.filter((file) => NOT_FOR_USERS.test(file));
  t.ok(
    extra.length === 0,
    `Users do not need these, but the tarball holds them: ${extra.slice(0, 6).join(', ')}.`,
    {
      fix: howToExclude(learner, extra),
    },
  );
  if (readManifest(learner).files) return;
  warn({
    message: 'This works today, but any file that you add later will be published too.',
    fix: 'A `files` list in package.json is safer.',
  });
});

task(3, 'the package works when it is installed', async (t, learner) => {
  const user = await (await packed(learner)).install();
  const main = await user.evaluate(user.name, '(m) => m.estimate(2, 3, 10).expected');
  if (!main.ok) fail(main.problem);
  t.near(main.value, 4, 'estimate(2, 3, 10).expected', {
    fix: 'This lesson needs no change to index.js. Undo yours.',
  });
  const summary = await user.evaluate(`${user.name}/summary`, '(m) => m.summary(3, 6, 21)');
  if (!summary.ok) fail(summary.problem);
  t.match(
    String(summary.value),
    /\b8\b.*\b3\b/,
    `summary(3, 6, 21) should give 8 and 3, but says: ${summary.value}`,
    {
      fix: 'This lesson needs no change to lib/summary.js. Undo yours.',
    },
  );
});

demo(async (learner) => {
  const { files } = await pack(learner);
  console.log(['`npm pack` puts these files in the tarball:', ...files].join('\n  '));
});
