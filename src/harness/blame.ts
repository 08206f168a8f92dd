import type { Problem } from '../common/result.ts';
import { explainError, placeIn } from '../kit/explain/errors.ts';
import { explainUnusableResult } from '../kit/explain/exports.ts';
import type { Folder } from '../kit/folder.ts';
import { show } from '../kit/show.ts';
import { CannotJudge, Failure } from '../kit/verdicts.ts';
import { contact } from '../kit/watch-calls.ts';
import { COURSE_PREFIX } from './load-checks.ts';

export interface Blame {
  kind: 'fail' | 'fault' | 'cannot-judge';
  problem: Problem;
}

/** What a check throws when a value from the learner's code has another shape than the lesson asked for. */
const WRONG_SHAPE =
  /Cannot (read|set) propert|Cannot destructure|Cannot convert|is not (a function|a constructor|(async )?iterable)|without 'new'/;

export function courseFault(error: unknown): Problem {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, file, line] = new RegExp(`${COURSE_PREFIX}([^\\s:]+):(\\d+)`).exec(stack) ?? [];
  return { message: show(error), file, line: line ? Number(line) : undefined };
}

/** Decides whose fault an error from a check is. */
export async function blame(error: unknown, learner: Folder): Promise<Blame> {
  if (error instanceof Failure) return { kind: 'fail', problem: error.problem };
  if (error instanceof CannotJudge) return { kind: 'cannot-judge', problem: error.problem };
  if (!contact.loaded) return { kind: 'fault', problem: courseFault(error) };

  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const threwInCall = contact.lastCall !== undefined && contact.lastCall.returned === undefined;
  const isChecks = /\n\s*at [^\n]*/.exec(stack)?.[0].includes(COURSE_PREFIX) ?? false;
  if (error instanceof TypeError && isChecks && WRONG_SHAPE.test(error.message)) {
    const usedLearnersValue =
      contact.lastCall !== undefined || /is not a (function|constructor)/.test(error.message);
    if (usedLearnersValue) return { kind: 'fail', problem: explainUnusableResult(error, contact.lastCall) };
  }
  if (placeIn(stack, learner) || (!isChecks && (threwInCall || !stack.includes(COURSE_PREFIX)))) {
    return { kind: 'fail', problem: await explainError(error, learner) };
  }
  return { kind: 'fault', problem: courseFault(error) };
}
