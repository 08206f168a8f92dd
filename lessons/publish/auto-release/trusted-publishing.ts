import { type JobRun, type Problem, type StepRun, fact } from 'module-workshop/kit';
import type { Publish } from './releases.ts';

const NPM_REGISTRY = /^https:\/\/registry\.npmjs\.org\/?$/;
const NEW_NPM = /^npm(@(latest|\W*(1[1-9]|[2-9]\d)\b.*))?$/;

function tokenProblem(steps: StepRun[]): Problem | undefined {
  const stored =
    steps.flatMap(({ secrets }) => secrets).find((name) => /NPM|NODE_AUTH|PUBLISH/.test(name)) ??
    ['NODE_AUTH_TOKEN', 'NPM_TOKEN'].find((name) => steps.at(-1)?.env[name]);
  if (!stored) return undefined;
  return {
    message: `The job is given a stored token, \`${stored}\`.`,
    fix: 'Remove it. Trusted publishing needs none.',
  };
}

function registryProblem(steps: StepRun[]): Problem | undefined {
  const step = steps.find(({ inputs: { 'registry-url': url } }) => url && !NPM_REGISTRY.test(url));
  const fix = 'Remove it, or write `https://registry.npmjs.org`.';
  return step && { message: "This `registry-url` is not npm's.", fix, line: step.line };
}

function identityProblem({ name, permissions, runner, line }: JobRun): Problem | undefined {
  if (typeof permissions !== 'object' || permissions['id-token'] !== 'write') {
    const message = `The job \`${name}\` does not ask for the permission to prove to npm who it is.`;
    return {
      message,
      fix: 'In that job, under `permissions`, write `contents: read` and `id-token: write`.',
      line,
    };
  }
  if (!runner.includes('self-hosted')) return undefined;
  return { message: "npm trusts only GitHub's own runners.", fix: 'Write `runs-on: ubuntu-latest`.', line };
}

function nodeProblem(steps: StepRun[]): Problem | undefined {
  const setup = steps.findLast(({ node }) => node);
  const major = setup?.node?.major ?? 0;
  const hasNewNpm = steps.some(({ npm }) => npm.some(({ args }) => args.some((arg) => NEW_NPM.test(arg))));
  const needed = fact<number>('trustedPublishingNodeMajor');
  if (major >= (hasNewNpm ? Number.parseInt(fact('trustedPublishingNode'), 10) : needed)) return undefined;
  const has = setup ? `Node ${major}, which is` : "no Node, and the runner's own may be";
  return {
    message: `The job sets up ${has} too old for trusted publishing. That needs npm ${fact('trustedPublishingNpm')} or newer.`,
    fix: `Before the publish, use \`${fact('setupNodeAction')}\` with \`node-version: ${needed}\`.`,
    line: setup?.line,
  };
}

/** Undefined if npm would trust this publish, with no stored token. */
export function trustProblem({ job, step }: Publish): Problem | undefined {
  const steps = job.steps.slice(0, job.steps.indexOf(step) + 1);
  const problem = tokenProblem(steps) ?? registryProblem(steps) ?? identityProblem(job) ?? nodeProblem(steps);
  return problem && { ...problem, file: job.file, line: problem.line ?? step.line };
}
