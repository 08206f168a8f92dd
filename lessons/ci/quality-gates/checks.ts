import { type Fault, type Folder, demo, fact, once, openCi, task } from 'module-workshop/kit';
import { badgeProblem } from './badge.ts';

const open = once((learner: Folder) => openCi(learner, { stepSeconds: 30 }));

const SECRET = '`token: ${{ secrets.CODECOV_TOKEN }}`';

/** Each breaks one rule only, so that no other gate can catch it. */
function faults(clone: Folder): Record<'lint' | 'coverage', Fault> {
  const index = clone.read('index.js');
  const lines = index.split('\n').map((_, day) => `  days.push(${day});\n`);
  const untested = `export function untested(days) {\n${lines.join('')}}`;
  return {
    lint: {
      what: 'a lint error (an unused variable)',
      files: { 'index.js': `${index}\nconst unused = 1;\n` },
      script: 'lint',
    },
    coverage: {
      what: 'a long function that no test calls',
      files: { 'index.js': `${index}\n${untested}\n` },
      script: 'coverage',
    },
  };
}

task(1, 'the workflow may only read the code', async (_, learner) => {
  const ci = await open(learner);
  for (const { file, definition, lineOf } of ci.workflows) {
    for (const [id, job] of Object.entries(definition.jobs)) {
      const permissions = job.permissions ?? definition.permissions;
      const line = job.permissions ? lineOf('jobs', id, 'permissions') : lineOf('permissions');
      const fix =
        'At the left edge, write `permissions:`. Under it, two spaces in, write only `contents: read`. Then commit.';
      if (!permissions) {
        return ci.fail({
          message: `The job \`${id}\` has no \`permissions\`, so the repository's settings may let it write.`,
          fix,
          file,
        });
      }
      const given =
        typeof permissions === 'string'
          ? [permissions]
          : Object.entries(permissions).map((entry) => entry.join(': '));
      const excess = given.find((each) => each !== 'contents: read' && !each.endsWith(': none'));
      if (excess) ci.fail({ message: `\`${excess}\` is more than this workflow needs.`, fix, file, line });
      if (!given.includes('contents: read') && job.steps?.some(({ uses }) => uses?.includes('checkout'))) {
        ci.fail({
          message: `The job \`${id}\` may not read the contents, which checkout needs in a private repository.`,
          fix,
          file,
          line,
        });
      }
    }
  }
});

task(2, 'the build is green', async (_, learner) => {
  const ci = await open(learner);
  await ci.expectGreen('push');
  await ci.expectGreen('pull_request');
});

for (const [gate, name] of [
  ['lint', 'a lint error turns it red'],
  ['coverage', 'low coverage turns it red'],
] as const) {
  task(2, name, async (_, learner) => {
    const ci = await open(learner);
    const all = faults(ci.clone);
    void ci.run('push', all.coverage.files);
    await ci.expectRed('push', all[gate]);
    await ci.expectRed('pull_request', all[gate]);
  });
}

task(3, 'the report is uploaded, with a secret', async (_, learner) => {
  const ci = await open(learner);
  const { jobs } = await ci.run('push');
  const uploads = jobs.flatMap((job) =>
    job.steps.filter(({ action }) => action === 'codecov/codecov-action').map((step) => ({ job, step })),
  );
  const upload = uploads.find(({ step }) => step.status !== 'skipped');
  if (!upload) {
    return ci.fail({
      message: uploads[0] ? 'The upload step is skipped on a push.' : 'No step uploads the report.',
      fix: uploads[0]
        ? 'Remove its `if`.'
        : `Add a step with \`uses: ${fact('codecovAction')}\`, after the coverage step.`,
      file: jobs[0]?.file,
      line: uploads[0]?.step.line,
    });
  }
  const { job, step } = upload;
  const refuse = (message: string, fix: string): never =>
    ci.fail({ message, fix, file: job.file, line: step.line });
  const token = step.inputs.token || step.env.CODECOV_TOKEN;
  if (!token) refuse('The upload step gets no token.', `Under its \`with\`, write ${SECRET}.`);
  if (/secrets\.|^\$/.test(token ?? ''))
    refuse(`The token is the plain text \`${token}\`, not a secret's value.`, `Write exactly ${SECRET}.`);
  if (!token?.endsWith('-CODECOV_TOKEN') || !step.secrets.includes('CODECOV_TOKEN')) {
    const isSecret = step.secrets.some((name) => token?.endsWith(`-${name}`));
    refuse(
      isSecret
        ? 'The token comes from a secret with another name.'
        : 'The token is written in the file, where everyone can read it.',
      `Write ${SECRET}.`,
    );
  }
  const fetchesReport = job.steps.some(({ action }) => action === 'actions/download-artifact');
  if (!fetchesReport && !step.files?.some((file) => /^coverage\/(?!tmp\/)/.test(file))) {
    refuse(
      'When this step runs, its job has no coverage/lcov.info.',
      'Put it after `npm run coverage`, in the same job.',
    );
  }
});

task(3, 'no token is written in a workflow', async (_, learner) => {
  const ci = await open(learner);
  for (const { file, text } of ci.workflows) {
    const line =
      text
        .split('\n')
        .findIndex((each) =>
          /token["']?\s*[:=]\s*["']?[\w-]{16,}|\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/i.test(each),
        ) + 1;
    const fix =
      'Remove it, even from a comment. If it is a real token, replace it too: git keeps the old file.';
    if (line > 0) ci.fail({ message: 'This looks like a token, written in the file.', fix, file, line });
  }
});

task(4, 'the README shows the badge', async (_, learner) => {
  const ci = await open(learner);
  const { jobs } = await ci.run('push');
  const running = ci.workflows.filter(({ file }) => jobs.some((job) => job.file === file));
  const problem = badgeProblem(ci.clone.exists('README.md') ? ci.clone.read('README.md') : '', running);
  if (problem) ci.fail({ ...problem, file: 'README.md' });
});

demo(async (learner) => (await open(learner)).show('push'));
