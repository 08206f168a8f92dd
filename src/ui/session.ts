import type { Problem } from '../common/result.ts';
import type { Lesson } from '../course/types.ts';
import type { Progress } from '../workspace/progress.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** Why the UI gave up the terminal. */
export type Departure =
  { kind: 'quit' } | { kind: 'editor'; dir: string; file?: string } | { kind: 'shell'; dir: string };

/** What outlives the screen, so that the UI comes back as it was after a shell or an editor. */
export interface Session {
  /** Missing until the learner accepts the offer to create it at `newDir`. */
  workspace?: Workspace;
  newDir: string;
  progress: Progress;
  /** The open lesson. With none, the map is shown. */
  lesson?: Lesson;
  /** How far each lesson's text is scrolled. */
  scroll: Map<string, number>;
  /** The learner is back from an editor or a shell, and wants to see the verdict. */
  hasWorked: boolean;
  /** Notices that the learner has not dismissed. */
  notices: Problem[];
  /** Set while the screen is up. */
  onNotice?(): void;
}

export function addNotice(session: Session, notice: Problem): void {
  if (!session.notices.some((other) => other.message === notice.message)) session.notices.push(notice);
  session.onNotice?.();
}
