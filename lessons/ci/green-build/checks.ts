import {
  type Folder,
  declaredCommands,
  declaredDependency,
  demo,
  needRepository,
  once,
  openCi,
  readManifest,
  task,
} from 'module-workshop/kit';
import { plantedBug } from '../planted-bug.ts';
import { referencesIn } from './references.ts';

const open = once(openCi);
const committedFiles = once((learner: Folder) => needRepository(learner).committed());
const inAnyCase = (files: string[], wanted = ''): string | undefined =>
  files.find((file) => file.toLowerCase() === wanted.toLowerCase());

task(1, 'npm ci works in a clean clone', async (_, learner) => {
  const ci = await open(learner);
  ci.expectStart('push');
  const { jobs } = await ci.run('push');
  const steps = jobs.flatMap((job) => job.steps);
  const installs = steps.flatMap(({ npm }) => npm.filter(({ command }) => command === 'ci'));
  if (installs.length > 0 && installs.every(({ ok }) => ok)) return;
  if (installs.length > 0 || steps.every(({ npm }) => npm.length === 0)) await ci.expectGreen('push');
  ci.fail({
    message: 'The workflow no longer depends on `npm ci`, so it would not notice a stale lockfile.',
    fix: 'Put `- run: npm ci` back. Then run `npm install` on your own computer, and commit the lockfile.',
    file: jobs[0]?.file,
  });
});

task(1, 'the package that the command needs is still a dependency', async (_, learner) => {
  const ci = await open(learner);
  const manifest = readManifest(ci.clone);
  if (!declaredCommands(manifest).some(([, file]) => typeof file === 'string' && ci.clone.exists(file))) {
    ci.fail({
      message: 'The `estimate` command is gone from your last commit. Your users still need it.',
      fix: 'Put back bin/estimate.js and the "bin" field of package.json, and commit. `git log -p` shows what you removed.',
    });
  }
  const use = referencesIn(ci.clone).find(({ written }) => written === 'minimist');
  if (!use || declaredDependency(manifest, 'minimist')?.section === 'dependencies') return;
  ci.fail({
    message: `${use.file} imports \`minimist\`, but it is no longer in "dependencies". The command would fail for your users.`,
    fix: 'Run `npm install --save-prod minimist`. Commit package.json and package-lock.json.',
    ...{ file: use.file, line: use.line },
  });
});

task(2, 'every package that the tests need is a dev dependency', async (_, learner) => {
  const ci = await open(learner);
  const use = referencesIn(ci.clone).find(({ written }) => written === 'tape');
  const section = declaredDependency(readManifest(ci.clone), 'tape')?.section;
  if (!use || section === 'devDependencies') return;
  ci.fail({
    message: section
      ? `tape is in "${section}", so all your users would install it. Only the tests need it.`
      : 'The tests import `tape`, but the committed package.json does not list it. A clean clone has no tape.',
    fix: 'Run `npm install --save-dev tape`. Commit package.json and package-lock.json.',
    ...(!section && { file: use.file, line: use.line }),
  });
});

task(3, 'every file that the code reads is committed', async (_, learner) => {
  const ci = await open(learner);
  const committed = await committedFiles(learner);
  const saved = learner.list();
  for (const { file: inGit, line, target } of referencesIn(ci.clone)) {
    if (!inAnyCase(saved, target) || inAnyCase(committed, target)) continue;
    const file = inAnyCase(saved, inGit) ?? inGit;
    const isIgnored = (await needRepository(learner).ignored([String(target)])).length > 0;
    ci.fail({
      message: `${file} needs ${target}. It is on your computer, but not in your last commit.`,
      fix: isIgnored
        ? `Git ignores it. \`git check-ignore -v ${target}\` shows the line to remove. Then add the file, and commit.`
        : `Run \`git add ${target}\`, and commit.`,
      ...{ file, line },
    });
  }
});

// The names come from git, since a clone on Windows or macOS would find the file under either name.
task(4, 'every import has the letter case that git has', async (_, learner) => {
  const ci = await open(learner);
  const committed = await committedFiles(learner);
  for (const { file, line, written, target = '' } of referencesIn(ci.clone)) {
    const inGit = inAnyCase(committed, target);
    if (!inGit || committed.includes(target)) continue;
    ci.fail({
      message: `${file} imports \`${written}\`, but git has the file as ${inGit}. On Linux, those are different names.`,
      fix: learner.exists(target)
        ? `Run \`git rm --cached ${inGit}\`, then \`git add ${target}\`, and commit.`
        : 'Change the import to the letter case of the file, and commit.',
      ...{ file, line },
    });
  }
});

task(4, 'the build is green, and a bug still turns it red', async (_, learner) => {
  const ci = await open(learner);
  const tests = ci.clone.list().filter((file) => /^test\/|\.test\./.test(file));
  if (!tests.some((file) => /\btoDays\(/.test(ci.clone.read(file)))) {
    ci.fail({
      message: 'The test of `toDays` is gone. It was right: without it, a green build hides the fault.',
      fix: 'Put the test back, and the code that it tests. `git log -p` shows what you removed.',
    });
  }
  void ci.run('push', plantedBug().files);
  const run = await ci.expectGreen('push');
  await ci.expectRed('push', plantedBug());
  ci.advise(run);
});

demo(async (learner) => (await open(learner)).show('push'));
