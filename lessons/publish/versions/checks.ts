import { type Folder, demo, fail, needRepository, readManifest, task } from 'module-workshop/kit';
import { printRegistry } from '../describe-registry.ts';
import { badgeVersion, needVersionScript, rehearsalCopy, rehearse } from './badge.ts';
import { type Change, SAFE, SPREAD, ZERO } from './changes.ts';
import { NAME, kindOfStep, nextVersion, published, releases, workingCopy } from './releases.ts';

const FIRST = '1.0.0';

const RESET = 'Run `npx module-workshop reset` to start this lesson again.';

/** The version that `change` should get after `previous`. */
async function rightVersion(learner: Folder, previous: string, change: Change): Promise<string> {
  const { versions, unpublished } = published();
  const tags = Object.keys(await needRepository(learner).tags()).map((tag) => tag.replace(/^v/, ''));
  const used = [
    ...versions.map(({ version }) => version),
    ...unpublished,
    ...tags,
    readManifest(learner).version,
  ];
  return nextVersion(previous, change.kind, used);
}

/** Says which step is next for a change that is not released, and catches a wrong number while that is cheap. */
async function explainUnreleased(learner: Folder, change: Change, previous: string): Promise<never> {
  const behaviour = await workingCopy(learner);
  if (!change.isIn(behaviour)) fail({ message: change.todo, fix: 'Change index.js.', file: 'index.js' });
  const mistake = change.mistake(behaviour);
  if (mistake) fail({ message: mistake, fix: 'Mend that before you release it.', file: 'index.js' });
  const repository = needRepository(learner);
  await repository.needCommitted(['index.js', 'test/estimate.test.js']);
  const { name, version } = readManifest(learner);
  if (name !== NAME)
    fail({ message: `The package must keep its name, ${NAME}.`, fix: 'Put it back in package.json.' });
  if (published().versions.some((each) => each.version === version)) {
    fail({
      message: `You have committed ${change.what}, but package.json says ${version}, which is already published.`,
      fix: 'What does the change mean for users? Run `npm version` with `patch`, `minor` or `major`.',
    });
  }
  const renumber = `\`npm version ${await rightVersion(learner, previous, change)}\``;
  const isTagged = `v${version}` in (await repository.tags());
  if (published().unpublished.includes(version)) {
    fail({
      message: `${version} was unpublished, and can never be used again.`,
      fix: `Run ${renumber}, then publish.`,
    });
  }
  if (kindOfStep(previous, String(version)) !== change.kind || String(version).includes('-')) {
    fail({
      message: `Do not publish yet: ${version} is the wrong number for ${change.what}. ${change.why} That makes it a ${change.kind} release.`,
      fix: `Run ${isTagged ? `\`git tag -d v${version}\`, then ` : ''}${renumber}.`,
    });
  }
  if (badgeVersion(learner.read('README.md')) !== version) {
    fail({
      message: `Do not publish yet: the README's badge does not say ${version}, so your \`version\` script did not run for it.`,
      fix: `Commit your work. Then run ${renumber}.`,
    });
  }
  return fail({
    message: `${version} is the right number, but it is not published yet.`,
    fix: 'Run `npm publish`.',
  });
}

/** Finds the release that first has the change, and judges its number, its tag and its badge. */
async function checkRelease(learner: Folder, change: Change, earlier: Change[]): Promise<void> {
  const all = await releases();
  const first = (each: Change): number => all.findIndex(({ behaviour }) => each.isIn(behaviour));
  const [release, newest] = [all[first(change)], all.at(-1)];
  if (!release || !newest) return explainUnreleased(learner, change, newest?.version ?? FIRST);

  const { version } = release;
  const previous = all[first(change) - 1]?.version ?? FIRST;
  const together = earlier.find((other) => first(other) === first(change));
  if (together) {
    fail({
      message: `${version} holds both ${together.what} and ${change.what}. The task is to release each on its own.`,
      fix: RESET,
    });
  }
  const redo = async (): Promise<string> => {
    const takeBack = `Take it back with \`npm unpublish ${NAME}@${version}\`.`;
    if (release === newest) {
      return `${takeBack} Then run \`npm version ${await rightVersion(learner, previous, change)}\`, and publish again.`;
    }
    const next = first(change) + 1;
    const isReplaced =
      kindOfStep(previous, all[next]?.version ?? '') === change.kind &&
      ![SAFE, ZERO, SPREAD].some((other) => first(other) === next);
    return isReplaced
      ? `${takeBack} Your next release takes its place.`
      : `Later releases build on it. ${RESET}`;
  };
  if (kindOfStep(previous, version) !== change.kind) {
    fail({
      message: `You released ${change.what} as ${version}, after ${previous}. ${change.why} That makes it a ${change.kind} release.`,
      fix: await redo(),
    });
  }
  const repository = needRepository(learner);
  const tags = await repository.tags();
  const commit = tags[`v${version}`] ?? tags[version];
  if (!commit) {
    fail({
      message: `${version} is published, but git has no tag v${version}. Let \`npm version\` set the number: it makes the tag.`,
      fix: await redo(),
    });
  }
  if (badgeVersion(await repository.readCommitted('README.md', commit)) !== version) {
    fail({
      message: `In the commit tagged v${version}, the README's badge does not say ${version}.`,
      fix: await redo(),
    });
  }
  const tagged = await repository.readCommitted('index.js', commit);
  if (tagged !== release.code && tagged === (await repository.readCommitted('index.js', `v${previous}`))) {
    fail({
      message: `The tag v${version} was made before you committed ${change.what}, so it does not show what you published.`,
      fix: `Always commit first. ${await redo()}`,
    });
  }
  const mistake = change.mistake(newest.behaviour);
  if (mistake)
    fail({
      message: `In your newest release, ${newest.version}: ${mistake}`,
      fix: 'Mend index.js, and release that as a patch.',
    });
}

task(1, 'npm version commits a new badge, and nothing else', async (_, learner) => {
  const script = needVersionScript(learner);
  const copy = await rehearsalCopy(learner);
  await rehearse(
    copy,
    '10.20.30',
    'Does your pattern match `version-1.0.0-blue`? Does your script write the new text to README.md?',
  );
  await rehearse(
    copy,
    '11.0.1',
    'It worked once, but not a second time. The pattern must match any version, with numbers of any length.',
  );
  await needRepository(learner).needCommitted([
    'package.json',
    ...learner.list().filter((file) => script.includes(file)),
  ]);
});

task(2, 'safe is released with the right version', (_, learner) => checkRelease(learner, SAFE, []));

task(3, 'the fix for zero is released with the right version', (_, learner) =>
  checkRelease(learner, ZERO, [SAFE]),
);

task(4, 'the rename is released with the right version', (_, learner) =>
  checkRelease(learner, SPREAD, [SAFE, ZERO]),
);

demo(printRegistry);
