import { WorkshopError } from '../common/errors.ts';

/** Something for a course's author to mend. */
export interface Mistake {
  /** Relative to the course folder. */
  file: string;
  message: string;
  fix: string;
}

export class CourseError extends WorkshopError {
  constructor(readonly mistakes: [Mistake, ...Mistake[]]) {
    super(
      `The course has a mistake in ${mistakes[0].file}: ${mistakes[0].message}`,
      `${mistakes[0].fix} \`module-workshop course check\` lists every mistake.`,
    );
  }
}

export function mistake(file: string, message: string, fix: string): CourseError {
  return new CourseError([{ file, message, fix }]);
}
