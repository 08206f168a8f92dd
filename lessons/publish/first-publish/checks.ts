import {
  type Folder,
  type Problem,
  demo,
  explainRun,
  fail,
  installAsUser,
  isNear,
  locateField,
  needField,
  readManifest,
  registryState,
  show,
  starterFile,
  task,
} from 'module-workshop/kit';
import { printRegistry } from '../describe-registry.ts';
import { describeAbsence, findPublished, howToPublish } from '../publishing.ts';

const GATE = 'prepublishOnly';

function explainMissingGate(learner: Folder): Problem {
  const manifest = readManifest(learner);
  const similar = Object.keys(manifest.scripts ?? {}).find((name) => /^pre.?publ/i.test(name));
  if (GATE in manifest) {
    return {
      message: `\`${GATE}\` is not inside \`scripts\`.`,
      fix: 'Move it next to `test`.',
      ...locateField(learner, GATE),
    };
  }
  if (!similar) {
    return {
      message: `package.json has no \`${GATE}\` script.`,
      fix: 'Add one to `scripts`, that runs your tests.',
      ...locateField(learner, 'scripts'),
    };
  }
  return {
    message: `npm does not run \`${similar}\` when you publish.`,
    fix: `Name the script exactly \`${GATE}\`.`,
    ...locateField(learner, 'scripts', similar),
  };
}

function explainUnpublished(learner: Folder): Problem {
  const { name, publishConfig } = readManifest(learner);
  const message = describeAbsence(name);
  if (Object.keys(publishConfig ?? {}).some((key) => key.endsWith('registry'))) {
    return {
      message: `${message} \`publishConfig\` sends npm to another registry, where you are not logged in.`,
      fix: 'Remove the registry from `publishConfig`, then publish again.',
      ...locateField(learner, 'publishConfig'),
    };
  }
  return { message, fix: howToPublish(learner) };
}

task(1, 'you are logged in', (t) => {
  const { user, packages } = registryState();
  t.ok(user ?? packages.length > 0, "You are not logged in to this lesson's practice registry.", {
    fix: 'Run `npm login` in this folder. `npm whoami` then prints your name.',
  });
});

task(
  2,
  'the package is not private',
  async (t, learner) => {
    const { private: isPrivate } = readManifest(learner);
    const cause =
      isPrivate === 'false'
        ? '`"false"` in quotes is text, and npm counts any text as true.'
        : 'package.json says that the package is private.';
    t.notOk(isPrivate, `${cause} So npm refuses to publish it.`, {
      fix: 'Remove the `private` field.',
      ...locateField(learner, 'private'),
    });
    await needField(learner, 'name', 'version');
  },
  { after: 0 },
);

task(
  3,
  'a failing test stops the publish',
  async (t, learner) => {
    const script = readManifest(learner).scripts?.[GATE];
    if (typeof script !== 'string') fail(explainMissingGate(learner));
    const place = locateField(learner, 'scripts', GATE);
    t.doesNotMatch(
      script,
      /\bnpm\s+publish\b/,
      `\`npm publish\` runs \`${GATE}\`, so this script would start itself for ever.`,
      {
        fix: 'Let it run only the tests. npm publishes afterwards.',
        ...place,
      },
    );
    const [sound, faulty] = [learner.copy(), learner.copy()];
    faulty.write('index.js', starterFile('index.js').replace('4 * likely', '3 * likely'));
    const [green, red] = await Promise.all([sound.npm(['run', GATE]), faulty.npm(['run', GATE])]);
    if (!green.ok) {
      const { message } = await explainRun(green, sound);
      fail({
        message: `The gate stops every publish. ${message}`,
        fix: 'Run `npm test`. If that fails, mend the code. If it passes, make the gate run just that command.',
        ...place,
      });
    }
    t.notOk(red.ok, `With a bug in index.js, \`${GATE}\` still succeeds, so the bug would be published.`, {
      fix: 'It must run the tests, and fail when they fail. Put nothing after them that hides a failure.',
      ...place,
    });
  },
  { after: 0 },
);

task(4, 'a user can install the package and call it', async (t, learner) => {
  const { name } = readManifest(learner);
  const latest = findPublished(name)?.tags.latest;
  if (!latest) fail(explainUnpublished(learner));
  const again = `A published version cannot change, so mend your folder and publish that. ${howToPublish(learner)}`;
  const user = await installAsUser(name, learner);
  const result = await user.evaluate<{ expected?: number; deviation?: number } | null>(
    name,
    "(m) => (typeof m.estimate === 'function' ? m.estimate(2, 5, 14) : null)",
  );
  if (!result.ok) {
    const { message, fix = '' } = result.problem;
    fail({
      message: `Version ${latest} is published, but does not work. ${message}`,
      fix: `${fix} ${again}`.trim(),
    });
  }
  t.ok(result.value !== null, `The published version ${latest} does not export a function \`estimate\`.`, {
    fix: again,
  });
  t.ok(
    isNear(result.value?.expected, 6) && isNear(result.value?.deviation, 2),
    `In the published version ${latest}, estimate(2, 5, 14) gives ${show(result.value)}. It should expect 6, with a deviation of 2.`,
    { fix: again },
  );
});

demo(printRegistry);
