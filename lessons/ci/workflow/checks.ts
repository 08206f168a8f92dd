import { demo, once, openCi, task } from 'module-workshop/kit';
import { plantedBug } from '../planted-bug.ts';

const open = once(openCi);

task(1, 'a valid workflow is committed', (_, learner) => open(learner));

task(2, 'it starts on pushes and pull requests', async (_, learner) => {
  const ci = await open(learner);
  ci.expectStart('push');
  ci.expectStart('pull_request');
});

task(3, 'the build is green in a clean clone', async (_, learner) => {
  const ci = await open(learner);
  void ci.run('push', plantedBug().files);
  const run = await ci.expectGreen('push');
  await ci.expectGreen('pull_request');
  ci.advise(run);
});

task(4, 'a bug turns the build red', async (_, learner) => {
  const ci = await open(learner);
  await ci.expectRed('push', plantedBug());
  await ci.expectRed('pull_request', plantedBug());
});

demo(async (learner) => (await open(learner)).show('push'));
