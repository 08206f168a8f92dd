import { cacheDir, lessonDataDir } from '../common/layout.ts';
import type { LessonResult, Problem } from '../common/result.ts';
import type { Lesson } from '../course/types.ts';
import { prepareLesson } from '../workspace/open.ts';
import { type Progress, recordResult, updateProgress } from '../workspace/progress.ts';
import { type Workspace, lessonDir } from '../workspace/workspace.ts';
import { type Subject, Trial, type TrialOptions } from './trial.ts';

export function subjectOf(workspace: Pick<Workspace, 'root' | 'course'>, lesson: Lesson): Subject {
  const { root, course } = workspace;
  return {
    lesson,
    content: () => course.content(lesson),
    facts: course.facts,
    dir: lessonDir(workspace, lesson),
    dataDir: lessonDataDir(root, lesson.id),
    cacheDir: cacheDir(root),
  };
}

export function unjudgedResult(lessonId: string, error: Problem): LessonResult {
  return { lesson: lessonId, status: 'error', durationMs: 0, output: '', checks: [], error };
}

/** Runs a lesson's checks, and records nothing. `trial` is one that was started ahead of time. */
export async function checkLesson(
  workspace: Workspace,
  lesson: Lesson,
  { trial, ...options }: TrialOptions & { trial?: Trial } = {},
): Promise<LessonResult> {
  const obstacle = await prepareLesson(workspace, lesson);
  if (!obstacle) return (trial ?? new Trial(subjectOf(workspace, lesson))).run(options);
  trial?.cancel();
  return unjudgedResult(lesson.id, obstacle);
}

/** A run that the learner did not ask for by saving or typing `verify` is no attempt. */
export function record(workspace: Workspace, result: LessonResult, isAttempt: boolean): Promise<Progress> {
  return updateProgress(workspace, (progress) => recordResult(progress, result, isAttempt));
}
