import path from 'node:path';
import { transform } from 'sucrase';
import { errorMessage } from '../common/errors.ts';
import { mistake } from './mistake.ts';
import type { CourseSource } from './source.ts';

const IMPORT = /\brequire\((['"])([^'"]+)\1\)/g;

function stripTypes(text: string, file: string): string {
  try {
    return transform(text, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
  } catch (error) {
    throw mistake(file, `It has a syntax error: ${errorMessage(error)}`, 'Correct it at that (line:column).');
  }
}

/** What a file imports. Strings in checks often hold code too, so only `require` calls that are new count. */
function importsOf(text: string, code: string): string[] {
  const specifiers = (source: string): string[] =>
    [...source.matchAll(IMPORT)].map((match) => match[2] ?? '');
  const added = specifiers(code);
  for (const written of specifiers(text)) {
    if (added.includes(written)) added.splice(added.indexOf(written), 1);
  }
  return added;
}

/** Turns checks.ts and the course files that it imports into CommonJS, which any Node can run. */
export function compileChecks(source: CourseSource, entry: string): Record<string, string> {
  const modules: Record<string, string> = {};
  const add = (file: string, fixIfMissing: string): void => {
    if (file in modules) return;
    const text = source.text(file, fixIfMissing);
    modules[file] = stripTypes(text, file);
    for (const specifier of importsOf(text, modules[file])) {
      if (specifier.startsWith('.')) {
        const imported = path.posix.join(path.posix.dirname(file), specifier);
        add(imported, `${file} imports it. Write the file's whole name there, with its ending.`);
      } else if (specifier !== 'module-workshop/kit' && !specifier.startsWith('node:')) {
        throw mistake(
          file,
          `Checks cannot import "${specifier}".`,
          'Import only module-workshop/kit, node: modules and files of the course.',
        );
      }
    }
  };
  add(entry, 'Create it, with a task() for each task of the lesson.');
  return modules;
}
