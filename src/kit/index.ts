/** `module-workshop/kit`: all that a lesson's checks are written with. docs/kit.md describes it. */
export type { Problem } from '../common/result.ts';
export { type Advice, type Test, isNear } from './assertions.ts';
export { fact, solutionFile, starterFile } from './course-files.ts';
export * from './explain/index.ts';
export { Folder, type Unchecked, newFolder } from './folder.ts';
export type { Ran, RunOptions } from './programs.ts';
export { show } from './show.ts';
export { demo, once, task } from './tasks.ts';
export { cannotJudge, fail, warn } from './verdicts.ts';

export * from './fakes/index.ts';
export * from './git/index.ts';
export * from './manifest/index.ts';
export * from './package/index.ts';
export * from './planted/index.ts';
export * from './readme/index.ts';
export * from './registry/index.ts';
export * from './tarball/index.ts';
export * from './workflow/index.ts';
