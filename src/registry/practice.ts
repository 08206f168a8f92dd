/** What the rest of the workshop needs from the practice registry and the publish guard. */
import type { FileMap } from '../common/file-map.ts';
import type { Environment } from '../common/programs.ts';
import type { Problem } from '../common/result.ts';

export interface PracticeLesson {
  id: string;
  /** Relative to the workspace. */
  dir: string;
}

/** Writes or mends the .npmrc of the workspace root and of each lesson folder that exists. Every command calls it. */
export async function guardWorkspace(root: string, lessons: PracticeLesson[]): Promise<void> {
  void [root, lessons];
}

/** Leaves the registry running, and the guard files pointing at it. */
export async function ensureRegistry(root: string, lessons: PracticeLesson[]): Promise<void> {
  void [root, lessons];
}

/** Fills a new, empty data folder from the lesson's registry/ folder. The folder is renamed afterwards. */
export async function seedLessonData(dataDir: string, files: FileMap): Promise<void> {
  void [dataDir, files];
}

/** The one-time password that the lesson's registry takes now. */
export function oneTimePassword(root: string, lessonId: string): string {
  void [root, lessonId];
  return '';
}

/** Why publishing lessons must stop: a variable of the learner's shell that beats the guard. */
export function findGuardOverride(env: Environment): Problem | undefined {
  void env;
  return undefined;
}

/** An .npmrc's text without the guard's lines. */
export function withoutGuard(npmrc: string): string {
  return npmrc;
}
