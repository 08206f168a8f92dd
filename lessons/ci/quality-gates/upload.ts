import { type CiRun, type JobRun, type Problem, type StepRun, fact } from 'module-workshop/kit';

const SECRET = '`token: ${{ secrets.CODECOV_TOKEN }}`';

/** The runner gives each secret a made-up value that ends in its name. */
function tokenProblem({ inputs, env, secrets }: StepRun): Problem | undefined {
  const token = inputs.token || env.CODECOV_TOKEN;
  if (!token)
    return { message: 'The upload step gets no token.', fix: `Under its \`with\`, write ${SECRET}.` };
  if (/secrets\.|^\$/.test(token)) {
    return {
      message: `The token is the plain text \`${token}\`, not a secret's value.`,
      fix: `Write exactly ${SECRET}.`,
    };
  }
  const sources = secrets.filter((name) => token.endsWith(`-${name}`));
  if (sources.includes('CODECOV_TOKEN')) return undefined;
  const message =
    sources.length > 0
      ? 'The token comes from a secret with another name.'
      : 'The token is written in the file, where everyone can read it.';
  return { message, fix: `Write ${SECRET}.` };
}

function reportProblem(job: JobRun, step: StepRun): Problem | undefined {
  const fetchesReport = job.steps.some(({ action }) => action === 'actions/download-artifact');
  if (fetchesReport || step.files?.some((file) => /^coverage\/(?!tmp\/)/.test(file))) return undefined;
  return {
    message: 'When this step runs, its job has no coverage/lcov.info.',
    fix: 'Put it after `npm run coverage`, in the same job.',
  };
}

/** Undefined if a step would upload the coverage report, with the secret. */
export function uploadProblem({ jobs }: CiRun): Problem | undefined {
  const uploads = jobs.flatMap((job) =>
    job.steps.filter(({ action }) => action === 'codecov/codecov-action').map((step) => ({ job, step })),
  );
  const upload = uploads.find(({ step }) => step.status !== 'skipped') ?? uploads[0];
  if (!upload) {
    const fix = `Add a step with \`uses: ${fact('codecovAction')}\`, after the coverage step.`;
    return { message: 'No step uploads the report.', fix, file: jobs[0]?.file };
  }
  const { job, step } = upload;
  const problem =
    step.status === 'skipped'
      ? { message: 'The upload step is skipped on a push.', fix: 'Remove its `if`.' }
      : (tokenProblem(step) ?? reportProblem(job, step));
  return problem && { ...problem, file: job.file, line: step.line };
}
