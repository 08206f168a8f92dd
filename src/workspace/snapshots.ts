import fs from 'node:fs';
import path from 'node:path';
import { unlessMissing } from '../common/errors.ts';
import { entriesOf, writeJson } from '../common/files.ts';
import { lessonDataDir, stateDir } from '../common/layout.ts';
import { readStored } from '../common/stored.ts';
import { copyEntries, copyTree, scanTree } from '../common/tree.ts';
import type { Lesson } from '../course/types.ts';
import { buildStarter, replaceLesson, withLessonLock } from './lesson-folder.ts';
import { withStaging } from './staging.ts';
import { type Workspace, lessonDir } from './workspace.ts';

/**
 * A lesson's snapshots are numbered folders, and the highest is the one that `undo` brings back. `undo` files what
 * it replaces under the lowest number, so that repeating it visits every saved state and loses none.
 */
const FORMAT = 1;

export interface SnapshotInfo {
  version: typeof FORMAT;
  savedAt: string;
  /** The command that replaced these files. */
  before: 'reset' | 'solution' | 'undo';
}

const stackDir = ({ root }: Workspace, lesson: Lesson): string => stateDir(root, 'snapshots', lesson.id);

function numbersIn(stack: string): number[] {
  return entriesOf(stack).map(Number).filter(Number.isInteger);
}

/** The top-level node_modules is large, so it is moved rather than copied. */
function moveModules(from: string, to: string): void {
  unlessMissing(() => fs.renameSync(path.join(from, 'node_modules'), path.join(to, 'node_modules')));
}

function copyFiles(from: string, to: string): void {
  const entries = scanTree(from, { skip: (dir) => dir === 'node_modules' });
  copyEntries(
    from,
    to,
    entries.filter((entry) => entry.path !== 'node_modules'),
    'all',
  );
}

/** Nothing of the learner's is removed until the whole snapshot has been renamed into place. */
async function save(workspace: Workspace, lesson: Lesson, before: SnapshotInfo['before']): Promise<string> {
  const stack = stackDir(workspace, lesson);
  const numbers = numbersIn(stack);
  const number = before === 'undo' ? Math.min(1, ...numbers) - 1 : Math.max(0, ...numbers) + 1;
  const snapshot = path.join(stack, String(number));
  await withStaging(workspace.root, (staging) => {
    const info: SnapshotInfo = { version: FORMAT, savedAt: new Date().toISOString(), before };
    copyFiles(lessonDir(workspace, lesson), path.join(staging, 'files'));
    copyTree(lessonDataDir(workspace.root, lesson.id), path.join(staging, 'data'));
    writeJson(path.join(staging, 'snapshot.json'), info);
    fs.mkdirSync(stack, { recursive: true });
    fs.renameSync(staging, snapshot);
  });
  moveModules(lessonDir(workspace, lesson), path.join(snapshot, 'files'));
  return path.join(snapshot, 'files');
}

/** Saves the lesson, and puts the starter in its place. Returns the folder of saved files. Needs the lesson's lock. */
export function saveAndRestart(
  workspace: Workspace,
  lesson: Lesson,
  before: 'reset' | 'solution',
): Promise<string> {
  return withStaging(workspace.root, async (staging) => {
    await buildStarter(workspace, lesson, staging);
    const saved = await save(workspace, lesson, before);
    await replaceLesson(workspace, lesson, staging);
    return saved;
  });
}

export async function resetLesson(workspace: Workspace, lesson: Lesson): Promise<void> {
  await withLessonLock(workspace, lesson, () => saveAndRestart(workspace, lesson, 'reset'));
}

/** Brings back the latest snapshot. Undefined when there is none. */
export function undoLesson(workspace: Workspace, lesson: Lesson): Promise<Partial<SnapshotInfo> | undefined> {
  return withLessonLock(workspace, lesson, async () => {
    const numbers = numbersIn(stackDir(workspace, lesson));
    if (numbers.length === 0) return undefined;
    const snapshot = path.join(stackDir(workspace, lesson), String(Math.max(...numbers)));
    const info = readStored<SnapshotInfo>(path.join(snapshot, 'snapshot.json'), FORMAT, () => true);
    await withStaging(workspace.root, async (staging) => {
      copyFiles(path.join(snapshot, 'files'), path.join(staging, 'files'));
      copyTree(path.join(snapshot, 'data'), path.join(staging, 'data'));
      await save(workspace, lesson, 'undo');
      await replaceLesson(workspace, lesson, staging);
      moveModules(path.join(snapshot, 'files'), lessonDir(workspace, lesson));
      fs.renameSync(snapshot, path.join(staging, 'used'));
    });
    return info.kind === 'ok' ? info.value : {};
  });
}

const REPLACED_BY = { reset: 'the reset', solution: 'the solution was applied', undo: 'an earlier undo' };

export function describeUndo(info: Partial<SnapshotInfo> | undefined): string {
  if (!info) return 'There is nothing to undo: this lesson has not been reset, or replaced by its solution.';
  const when = info.before ? `before ${REPLACED_BY[info.before]}` : 'before';
  return `Your files are back as they were ${when}. What was here is saved too: each undo goes back one step, then round again.`;
}
