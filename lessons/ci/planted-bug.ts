import { type Changes, type CiRun, type Fault, type Folder, starterFile } from 'module-workshop/kit';

/** A bug that the starter's tests catch. */
export function plantedBug(): Fault {
  const index = starterFile('index.js').replace('4 * likely', '3 * likely');
  return { what: 'a bug in `estimate`', files: { 'index.js': index }, script: 'test' };
}

/** The same module in other words. */
export function harmlessChange(clone: Folder): Changes {
  const index = clone.exists('index.js') ? clone.read('index.js') : '';
  return { 'index.js': index.replace('4 * likely', 'likely * 4') };
}

/** Whether a step failed with the name of the test that catches the planted bug. */
export function ranTheTests({ jobs }: CiRun): boolean {
  return jobs.some(({ steps }) =>
    steps.some(({ ran }) => !ran?.ok && ran?.output.includes('likely time four times')),
  );
}
