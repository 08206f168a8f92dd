import { useEffect, useRef, useState } from 'react';
import type { CheckResult, LessonResult } from '../../common/result.ts';
import type { Lesson } from '../../course/types.ts';
import { type Watch, watchLesson } from '../../verify/watch.ts';
import type { Progress } from '../../workspace/progress.ts';
import type { Workspace } from '../../workspace/workspace.ts';

export interface Checks {
  /** The last verdict. It stays up during the next run, so that the list does not flicker. */
  result?: LessonResult;
  /** How many verdicts there have been. */
  count: number;
  run?: { checks: CheckResult[]; running?: number };
}

/** Watches the lesson, except while `isPaused`: the workshop's own changes to the folder are no attempts. */
export function useChecks(
  workspace: Workspace,
  lesson: Lesson,
  isPaused: boolean,
  onProgress: (progress: Progress) => void,
): Checks & { rerun(): void } {
  const [checks, setChecks] = useState<Checks>({ count: 0, run: { checks: [] } });
  const watch = useRef<Watch>(undefined);
  useEffect(() => {
    if (isPaused) return undefined;
    watch.current = watchLesson(workspace, lesson, (event) => {
      if (event.kind === 'recorded') onProgress(event.progress);
      else if (event.kind === 'running') setChecks((before) => ({ ...before, run: event }));
      else setChecks(({ count }) => ({ result: event.result, count: count + 1 }));
    });
    return watch.current.stop;
  }, [workspace, lesson, isPaused, onProgress]);
  return { ...checks, rerun: () => (isPaused ? undefined : watch.current?.rerun()) };
}
