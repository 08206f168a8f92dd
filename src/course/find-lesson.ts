import { WorkshopError } from '../common/errors.ts';
import { suggest } from '../common/suggest.ts';
import type { Lesson, Outline } from './types.ts';

/**
 * Finds a lesson by id, chapter, number or folder, in any letter case.
 * A chapter stands for its first lesson that is not done.
 */
export function findLesson(course: Outline, typed: string, isDone: (lesson: Lesson) => boolean): Lesson {
  const name = typed
    .trim()
    .toLowerCase()
    .replaceAll('\\', '/')
    .replace(/^\.\/|\/$/g, '');
  const inChapter = course.lessons.filter((each) => each.chapter === name || each.dir.startsWith(`${name}/`));
  const lesson =
    course.lessons.find((each) => each.id === name || each.dir === name || each.number === Number(name)) ??
    inChapter.find((each) => !isDone(each)) ??
    inChapter[0];
  if (lesson) return lesson;
  const names = [...course.lessons, ...course.chapters].map((each) => each.id);
  const near = suggest(name, names);
  const advice = /^-?\d+$/.test(name)
    ? `Lessons are numbered from 1 to ${course.lessons.length}. `
    : near && `Did you mean "${near}"? `;
  throw new WorkshopError(
    `There is no lesson "${typed}".`,
    `${advice ?? ''}\`npx module-workshop list\` shows them all.`,
  );
}
