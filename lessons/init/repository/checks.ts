import path from 'node:path';
import {
  type Folder,
  demo,
  fail,
  needField,
  needLicenceFile,
  needRepository,
  task,
  warn,
} from 'module-workshop/kit';
import { bareRepositories, needPushed } from './remotes.ts';

const LAYOUT = ['lib/days.js', 'test/days.test.js', 'bin/cli.js'];

const licenceFiles = (learner: Folder): string[] =>
  learner.list().filter((file) => /^(licen[sc]e|copying)/i.test(file));

/** What must stay out of git, each with a path that stands for it. */
function keptOut(learner: Folder): [name: string, sample: string][] {
  return [
    ['node_modules', 'node_modules/some-package/index.js'],
    ['.env', '.env'],
    ['.npmrc', '.npmrc'],
    ...bareRepositories(learner).map((dir): [string, string] => [dir, `${dir}/HEAD`]),
  ];
}

task(1, 'the code is in lib/, test/ and bin/', (t, learner) => {
  for (const file of LAYOUT) {
    const { dir, base } = path.posix.parse(file);
    const isLeft = learner.exists(base);
    t.ok(learner.exists(file) || !isLeft, `${base} has not moved yet.`, {
      fix: `Create a folder named \`${dir}\`, and move the file into it, so that it is \`${file}\`.`,
    });
    t.ok(learner.read(file).trim(), `${file} is empty.`, {
      fix: isLeft
        ? `Delete the empty file, and move ${base} to its place.`
        : `It needs the code that was in ${base}. \`npx module-workshop reset\` starts the lesson again, with that file.`,
    });
    t.notOk(isLeft, `${base} is in two places now.`, { fix: `Keep \`${file}\`, and delete the other one.` });
  }
});

task(1, 'LICENSE agrees with package.json', async (t, learner) => {
  t.ok(licenceFiles(learner).length > 0 || !learner.exists('MIT.txt'), 'There is no LICENSE file yet.', {
    fix: 'Rename `MIT.txt` to `LICENSE`. Then fill in the year and your name.',
  });
  await needField(learner, 'license');
  await needLicenceFile(learner);
});

task(2, 'the folder is a git repository', (t, learner) => {
  t.notOk(learner.exists('HEAD') && learner.exists('objects'), '`git init --bare` ran with no folder name.', {
    fix: 'Delete what it made here: HEAD, config, description, branches, hooks, info, objects and refs.',
  });
  needRepository(learner);
});

task(2, 'git ignores packages, passwords and settings', async (t, learner) => {
  const repository = needRepository(learner);
  learner.read('.gitignore');
  // Only .gitignore travels with the project.
  learner.remove('.git/info/exclude');
  const ignored = await repository.ignored(keptOut(learner).map(([, sample]) => sample));
  const tracked = await repository.tracked();
  for (const [name, sample] of keptOut(learner)) {
    t.ok(ignored.includes(sample), `git does not ignore ${name}.`, {
      fix: `Put \`${name}\` on its own line in .gitignore, with no quotes, commas or spaces.`,
      file: '.gitignore',
    });
    t.notOk(
      tracked.some((file) => file === name || file.startsWith(`${name}/`)),
      `git still tracks ${name}. Ignoring has no effect on what was added before.`,
      { fix: `Run \`git rm -r --cached ${name}\`. It stays on your disk.` },
    );
  }
});

task(3, 'package.json says where the code lives', (_, learner) => needField(learner, 'repository'));

task(3, 'all your work is committed', async (_, learner) => {
  const repository = needRepository(learner);
  await repository.needCommitted();
  const committed = await repository.committed();
  const absent = [...LAYOUT, ...licenceFiles(learner), 'package.json', '.gitignore'].find(
    (file) => !committed.includes(file),
  );
  if (absent) {
    fail({
      message: `${absent} is not in your commit, because git ignores it.`,
      fix: `\`git check-ignore -v ${absent}\` shows the line that hides it. Remove that line, then add and commit.`,
    });
  }
  if ((await repository.commits()).some((commit) => commit.files.includes('.env'))) {
    warn({
      message: '.env is out of git now, but an older commit still holds it.',
      fix: 'That does no harm here. With a real password, you would now change the password.',
    });
  }
});

task(4, 'the remote has your last commit', (_, learner) => needPushed(needRepository(learner)));

demo(async (learner) => {
  const repository = needRepository(learner);
  for (const args of [['status'], ['log', '--oneline', '--decorate'], ['remote', '-v']]) {
    console.log(`$ git ${args.join(' ')}\n${(await repository.git(args)).output}`);
  }
});
