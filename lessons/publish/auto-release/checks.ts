import { type Folder, type Problem, demo, fact, once, openCi, starterFile, task } from 'module-workshop/kit';
import { type Publish, isPublished, nextRelease, publishesIn } from './releases.ts';

const open = once(async (learner: Folder) => {
  const ci = await openCi(learner);
  const bug = { 'index.js': starterFile('index.js').replace('4 * likely', '3 * likely') };
  return { ci, good: nextRelease(ci, 1), buggy: nextRelease(ci, 2, bug) };
});

const at = ({ job, step }: Publish): Partial<Problem> => ({ file: job.file, line: step.line });

/** The publish that a version tag leads to. */
const release = once(async (learner: Folder): Promise<Publish> => {
  const { ci, good } = await open(learner);
  void ci.run('push', good.changes);
  const run = await ci.run(good.event, good.changes);
  const publishes = publishesIn(run);
  const real = publishes.find(({ isDryRun }) => !isDryRun);
  if (real) return real;
  if (publishes[0]) {
    return ci.fail({
      message: 'With `--dry-run`, npm publishes nothing.',
      fix: 'Remove it. Only the practice registry is reached here.',
      ...at(publishes[0]),
    });
  }
  const files = ci.workflows.filter(({ text }) => /\bpublish\b/.test(text)).map(({ file }) => file);
  const notStarted = run.notStarted.find(({ file = '' }) => files.includes(file));
  if (notStarted)
    return ci.fail({ ...notStarted, fix: "Under `on`, write `push:`, and under that `tags: ['v*']`." });
  if (run.red) await ci.expectGreen(good.event, good.changes);
  const [skipped] = run.jobs.flatMap((job) =>
    [job, ...job.steps]
      .filter((each) => each.status === 'skipped' && each.condition)
      .map((each) => ({ ...each, file: job.file })),
  );
  return ci.fail({
    message: `Nothing runs \`npm publish\` on ${run.event}.${skipped ? ` \`if: ${skipped.condition}\` is false there.` : ''}`,
    fix: skipped
      ? 'Remove the `if`, and use a `tags` filter.'
      : 'Write `.github/workflows/release.yml`, with `- run: npm publish` as its last step, and commit it.',
    ...(skipped && { file: skipped.file, line: skipped.line }),
  });
});

task(1, 'a version tag runs npm publish', (_, learner) => release(learner));

task(1, 'branches and pull requests do not', async (_, learner) => {
  const { ci, good } = await open(learner);
  // The second branch has a name that a careless `if` takes for a tag's.
  for (const event of ['push', 'pull_request', { branch: 'v2-ideas' }] as const) {
    const run = await ci.run(event, good.changes);
    const publish = publishesIn(run).find(({ isDryRun }) => !isDryRun);
    if (!publish) continue;
    ci.fail({
      message: `\`npm publish\` also runs on ${run.event}.`,
      fix: "Under `on`, keep only `push`, and under that only `tags: ['v*']`.",
      ...at(publish),
    });
  }
});

task(2, 'the job can use trusted publishing', async (_, learner) => {
  const { ci } = await open(learner);
  const publish = await release(learner);
  const { job, step } = publish;
  const refuse = (message: string, fix: string, line = step.line): never =>
    ci.fail({ message, fix, file: job.file, line });
  const before = job.steps.slice(0, job.steps.indexOf(step) + 1);
  const stored =
    before.flatMap(({ secrets }) => secrets).find((name) => /NPM|NODE_AUTH|PUBLISH/.test(name)) ??
    ['NODE_AUTH_TOKEN', 'NPM_TOKEN'].find((name) => step.env[name]);
  if (stored)
    refuse(`The job is given a stored token, \`${stored}\`.`, 'Remove it. Trusted publishing needs none.');
  const elsewhere = before.find(
    ({ inputs }) => !/^$|^https:\/\/registry\.npmjs\.org\/?$/.test(inputs['registry-url'] ?? ''),
  );
  if (elsewhere)
    refuse(
      "This `registry-url` is not npm's.",
      'Remove it, or write `https://registry.npmjs.org`.',
      elsewhere.line,
    );
  if (typeof job.permissions !== 'object' || job.permissions['id-token'] !== 'write') {
    refuse(
      `The job \`${job.name}\` does not ask for the permission to prove to npm who it is.`,
      'In that job, under `permissions`, write `contents: read` and `id-token: write`.',
      job.line,
    );
  }
  if (job.runner.includes('self-hosted'))
    refuse("npm trusts only GitHub's own runners.", 'Write `runs-on: ubuntu-latest`.', job.line);

  const setup = before.findLast(({ node }) => node);
  const major = setup?.node?.major ?? 0;
  const hasNewNpm = before.some(({ npm }) =>
    npm.some(({ args }) => args.some((arg) => /^npm(@(latest|\W*(1[1-9]|[2-9]\d)\b.*))?$/.test(arg))),
  );
  const needed = fact<number>('trustedPublishingNodeMajor');
  if (major < (hasNewNpm ? Number.parseInt(fact('trustedPublishingNode'), 10) : needed)) {
    refuse(
      `The job sets up ${setup ? `Node ${major}, which is` : "no Node, and the runner's own may be"} too old for trusted publishing. That needs npm ${fact('trustedPublishingNpm')} or newer.`,
      `Before the publish, use \`${fact('setupNodeAction')}\` with \`node-version: ${needed}\`.`,
      setup?.line,
    );
  }
});

task(2, 'the new version reaches the registry', async (_, learner) => {
  const { ci, good } = await open(learner);
  await ci.expectGreen(good.event, good.changes);
  if (isPublished(good.version)) return;
  ci.fail({
    message: `The build is green, but the practice registry did not get version ${good.version}.`,
    fix: 'Make the step exactly `- run: npm publish`. `npx module-workshop run` shows its log.',
    ...at(await release(learner)),
  });
});

task(3, 'a version with a bug is not published', async (_, learner) => {
  const { ci, buggy } = await open(learner);
  const publish = publishesIn(await ci.run(buggy.event, buggy.changes)).find(
    ({ ok, isDryRun }) => ok && !isDryRun,
  );
  if (!publish) return;
  const condition = [publish.step, publish.job].find((each) =>
    /always|cancelled/.test(each.condition ?? ''),
  )?.condition;
  ci.fail({
    message: `The workshop planted a bug that the tests catch, and tagged ${buggy.event.tag}. Your workflow published it.`,
    fix: condition
      ? `Remove \`if: ${condition}\`. It lets the publish go on after a failure.`
      : 'Run `npm ci` and `npm test` earlier in the same job, or in a job that this one `needs`. Nothing may hide their failure.',
    ...at(publish),
  });
});

demo(async (learner) => {
  const { ci, good } = await open(learner);
  await ci.show(good.event, good.changes);
  const outcome = isPublished(good.version)
    ? 'was published to a copy of the practice registry'
    : 'was not published';
  console.log(`\nVersion ${good.version} ${outcome}. The tag and the version were made up for this run.`);
});
