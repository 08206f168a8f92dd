import { type Folder, type PlantedBugs, type RealWorld, fail } from 'module-workshop/kit';

/** How a failure reads (its message, `but was …` and its code, a line each), and the advice that it deserves in this lesson. */
export type Slip = [symptom: RegExp, fix: string];

/** Fails the check unless the tests are green and keep away from the real thing. Reaching it is told first. */
export async function expectIsolated(
  tests: PlantedBugs,
  world: RealWorld,
  learner: Folder,
  slips: Slip[],
): Promise<void> {
  const run = await tests.run(learner);
  const contact = world.contactIn(run, ['files', 'network', 'clock', 'timer', 'object']);
  if (contact) fail(contact);
  if (!run.green) {
    const problem = await run.explain();
    const source =
      problem.file && problem.line && learner.exists(problem.file)
        ? learner.read(problem.file).split('\n')[problem.line - 1]
        : '';
    const told = [problem.message, `but was ${problem.actual}`, source].join('\n');
    const [, fix] = slips.find(([symptom]) => symptom.test(told)) ?? [];
    if (fix) fail({ ...problem, fix });
  }
  await tests.expectGreen(learner);
}
