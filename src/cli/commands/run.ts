import { firstFailure } from '../../common/result.ts';
import { checkLesson } from '../../verify/verify-lesson.ts';
import { type ExitCode, type GlobalOptions, chooseLesson, needWorkspace } from '../context.ts';
import { notify, say, writeText } from '../output.ts';

export async function run(options: GlobalOptions, name?: string): Promise<ExitCode> {
  const context = await needWorkspace(options);
  const result = await checkLesson(context.workspace, chooseLesson(context, name), {
    purpose: 'demo',
    onOutput: (text) => writeText(text),
  });
  const problem = result.error ?? firstFailure(result);
  if (problem) notify({ ...problem, message: problem.message ?? '' });
  else if (!result.output) say('Your code ran, and printed nothing.');
  return result.error ? 2 : 0;
}
