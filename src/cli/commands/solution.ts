import { applySolution, describeApplied, viewSolution } from '../../verify/solution.ts';
import { solutionLines } from '../../views/help.ts';
import { prepareLesson } from '../../workspace/open.ts';
import { withActivity } from '../activity.ts';
import { type ExitCode, type GlobalOptions, chooseLesson, commandFor, needWorkspace } from '../context.ts';
import { messageWidth, say, write } from '../output.ts';

export async function run(options: GlobalOptions & { apply?: boolean }, name?: string): Promise<ExitCode> {
  const context = await needWorkspace(options);
  const { workspace } = context;
  const lesson = chooseLesson(context, name);
  if (options.apply) {
    const applied = await withActivity('Applying the solution', (report) =>
      applySolution(workspace, lesson, report),
    );
    say(describeApplied(applied));
    say(`  ${commandFor(context, lesson, 'verify')}\n  ${commandFor(context, lesson, 'undo')}`);
    return 0;
  }
  await prepareLesson(workspace, lesson);
  write([...solutionLines(await viewSolution(workspace, lesson), messageWidth()), []]);
  say(`This is one way among many. To put it in place: ${commandFor(context, lesson, 'solution')} --apply`);
  return 0;
}
