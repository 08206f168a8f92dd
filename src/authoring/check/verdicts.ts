import { type CheckResult, type LessonResult, type Problem, firstFailure } from '../../common/result.ts';
import type { Lesson } from '../../course/types.ts';
import { type Flaw, solutionDir, sourceFile } from './flaw.ts';

/** All that a learner would be told, indented as a quotation. */
function quote({ message, expected, actual, file, line, fix }: Partial<Problem>): string {
  return [
    message,
    expected && `should be ${expected}`,
    actual && `but was ${actual}`,
    line && `in ${file}:${line}`,
    fix,
  ]
    .filter(Boolean)
    .join('\n')
    .replace(/^/gm, '  ');
}

export function flawOfError(lesson: Lesson, error: NonNullable<LessonResult['error']>, on: string): Flaw {
  const { crash, file = sourceFile(lesson, 'checks.ts'), line } = error;
  if (crash === undefined) {
    const message = `The ${on} could not be judged. ${error.message}`;
    return { file, message, fix: error.fix ?? 'Run `npx module-workshop doctor`.', isEnvironment: true };
  }
  return {
    file,
    line,
    message: `The checks crash on the ${on}: ${crash}`,
    fix: 'Declare each check with `task()`. It must pass or fail, whatever the folder holds, and never throw.',
  };
}

export function flawsOfStarter(lesson: Lesson, result: LessonResult): Flaw[] {
  if (result.error) return [flawOfError(lesson, result.error, 'starter')];
  if (result.status === 'fail') return [];
  const fix = 'Take the answer out of the starter, or add a check that it fails.';
  return [{ file: sourceFile(lesson, 'starter'), message: 'The starter already passes every check.', fix }];
}

export function flawsOfSolution(lesson: Lesson, result: LessonResult): Flaw[] {
  if (result.error) return [flawOfError(lesson, result.error, 'solution')];
  const failure = firstFailure(result);
  if (!failure) return [];
  return [
    {
      file: solutionDir(lesson),
      message: `The solution fails task ${failure.task}, "${failure.name}":\n${quote(failure)}`,
      fix: `Correct the solution, or the check in ${sourceFile(lesson, 'checks.ts')}.`,
    },
  ];
}

/** Every task needs a check, every check a task, and every check a name of its own. */
export function flawsOfPlan(lesson: Lesson, taskCount: number, checks: CheckResult[]): Flaw[] {
  if (checks.length === 0) return [];
  const file = sourceFile(lesson, 'checks.ts');
  const tasks = Array.from({ length: taskCount }, (_, index) => index + 1);
  const names = checks.map((check) => check.name);
  return [
    ...tasks
      .filter((task) => !checks.some((check) => check.task === task))
      .map((task) => ({
        file,
        message: `Task ${task} has no check.`,
        fix: `Add \`task(${task}, …)\`, or take the task out of lesson.md.`,
      })),
    ...checks
      .filter((check) => !tasks.includes(check.task))
      .map(({ name, task }) => ({
        file,
        message: `The check "${name}" is for task ${task}, which lesson.md does not have.`,
        fix: 'Correct its number, or add the task under `## Tasks`.',
      })),
    ...[...new Set(names.filter((name, index) => names.indexOf(name) < index))].map((name) => ({
      file,
      message: `More than one check is named "${name}".`,
      fix: 'Give each its own name: learners and teachers tell checks apart by it.',
    })),
  ];
}
