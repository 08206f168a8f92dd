import { isRecord } from '../../common/stored.ts';
import { oneLine, shorten } from '../../common/text.ts';
import { type Progress, progressOf, readProgress } from '../../workspace/progress.ts';
import { LIMITS } from '../limits.ts';
import type { Report } from '../requests.ts';
import { type Membership, hasNews, readMembership, updateMembership } from './membership.ts';
import { post } from './post.ts';

const NOT_A_MEMBER = 410;

/** All that leaves the learner's machine. */
function reportOf(progress: Progress, hand: Membership['hand']): Report {
  const failing = progress.current ? progressOf(progress, progress.current)?.failing : undefined;
  return {
    current: progress.current ?? null,
    failing: failing ? { check: failing.name, forMs: Math.max(0, Date.now() - failing.since) } : null,
    hand: hand ?? null,
    lessons: Object.entries(progress.lessons).map(([id, lesson]) => ({
      id,
      done: lesson.status === 'done',
      attempts: lesson.attempts,
      hints: Object.values(lesson.hints).reduce((sum, count) => sum + count, 0),
      usedSolution: lesson.usedSolution === true,
      tripped: lesson.tripped ?? [],
    })),
  };
}

function takeReply(
  known: Membership,
  { announcement, helped }: Record<string, unknown>,
): Partial<Membership> {
  const hand = known.hand?.id === helped ? undefined : known.hand;
  if (!isRecord(announcement)) return { hand, announcement: undefined };
  if (announcement.at === known.announcement?.at) return { hand };
  const text = shorten(oneLine(String(announcement.text)), LIMITS.messageLength);
  return { hand, announcement: { text, at: Number(announcement.at) } };
}

/** Tells the teacher's computer how things stand. Returns whether that is settled, or must be tried again. */
export async function syncClass(root: string): Promise<boolean> {
  const membership = readMembership(root);
  if (!membership || !hasNews(membership)) return true;
  const isLeaving = membership.status === 'leaving';
  const progress = await readProgress({ root, notify: () => undefined }, { mend: false });
  const answer = isLeaving
    ? await post(membership, 'leave', {})
    : await post(membership, 'report', reportOf(progress, membership.hand));
  const isRemoved = answer.kind === 'refused' && answer.status === NOT_A_MEMBER;
  if (answer.kind !== 'ok' && !isRemoved) return false;
  await updateMembership(root, (known) => {
    // The learner may have left, or joined another class, while the request was under way.
    if (known.url !== membership.url || known.status !== membership.status) return {};
    if (isLeaving) return { status: 'left' };
    return answer.kind === 'ok' ? takeReply(known, answer.body) : { status: 'removed', hand: undefined };
  });
  return true;
}
