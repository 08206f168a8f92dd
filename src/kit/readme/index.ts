import type { Folder } from '../folder.ts';
import type { Example } from './examples.ts';
import type { ExampleResult } from './run-example.ts';

export type { Example, ExampleResult };

/** Saves an example in `folder`, runs it, and compares what it prints with what it claims. Needs `sandbox: tools`. */
export async function runExample(folder: Folder, example: Example): Promise<ExampleResult> {
  return (await import('./run-example.ts')).runExample(folder, example);
}
