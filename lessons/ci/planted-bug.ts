import { type Fault, starterFile } from 'module-workshop/kit';

/** A bug that the starter's tests catch. */
export function plantedBug(): Fault {
  const index = starterFile('index.js').replace('4 * likely', '3 * likely');
  return { what: 'a bug in `estimate`', files: { 'index.js': index }, script: 'test' };
}
