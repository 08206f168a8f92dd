import {
  demo,
  fail,
  installAsUser,
  needLoadable,
  needNoSecret,
  needReady,
  pack,
  readManifest,
  task,
} from 'module-workshop/kit';
import { describeAbsence, findPublished, howToPublish } from '../publishing.ts';

const insist = true;

task(1, 'package.json has a name and a version', (_, learner) => needReady(learner, ['manifest']));

task(1, 'another project can install and use it', (_, learner) =>
  needReady(learner, ['dependencies', 'entry-points', 'bin', 'types'], { insist }),
);

task(2, 'its tests pass, and can fail', (_, learner) => needReady(learner, ['tests'], { insist }));

task(3, 'it has a README and a licence', (_, learner) =>
  needReady(learner, ['readme', 'licence'], { insist }),
);

task(3, 'it is tidy, and leaks no secret', (_, learner) =>
  needReady(learner, ['contents', 'repository', 'ci']),
);

task(4, 'nothing stops npm publish', (_, learner) => needReady(learner, ['publish']));

task(4, 'this version is published, and works', async (_, learner) => {
  const { name, version } = readManifest(learner);
  const published = findPublished(name)?.versions ?? [];
  const release = published.find((each) => each.version === version.replace(/^[=v]+|\+.*/g, ''));
  if (!release) {
    const older = published.at(-1);
    fail({
      message: older
        ? `The practice registry has ${name} ${older.version}, but package.json says ${version}.`
        : describeAbsence(name),
      fix: howToPublish(learner),
    });
  }
  const consumer = await installAsUser(`${name}@${release.version}`);
  await needLoadable(consumer, {
    fix: `Your folder is fine now, but ${version} was published before that. Run \`npm version patch\`, and publish again.`,
  });
  await needNoSecret(consumer, {
    fix: `Your folder is fine now, but ${version} was published before that. Take it back with \`npm unpublish ${name}@${release.version} --force\`. Then run \`npm version patch\`, and publish again. After a real release, you would have to replace the secret too.`,
  });
});

demo(async (learner) => {
  const { name } = readManifest(learner);
  const { files } = await pack(learner);
  console.log(`Users of ${name} get these files:\n${files.map((file) => `  ${file}`).join('\n')}`);
  await learner.npm(['test'], { show: true });
});
