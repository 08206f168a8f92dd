import { startWorkspace, temporaryDir, workshop, writeFiles } from './workshop.js';
import path from 'node:path';

/** Answers to `initials`, the first lesson of the course that `course new` writes. */
export const RIGHT = "export const initials = (text) => text.replace(/(\\S)\\S* ?/g, '$1').toUpperCase();\n";
export const HALF_RIGHT = "export const initials = (text) => text.replace(/(\\S)\\S* ?/g, '$1');\n";

/** The two-lesson course of `course new`, with `files` written over it. */
export async function smallCourse(files = {}) {
  const dir = path.join(temporaryDir(), 'small');
  const made = await workshop(['course', 'new', dir]);
  if (made.exitCode !== 0) throw new Error(made.all);
  writeFiles(dir, files);
  return dir;
}

export async function smallWorkspace({ files, ...options } = {}) {
  const course = options.course ?? (await smallCourse(files));
  return { ...(await startWorkspace({ ...options, course })), course };
}
