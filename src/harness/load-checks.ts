import path from 'node:path';
import { compileFunction } from 'node:vm';
import * as kit from '../kit/index.ts';

/** Marks the course's files in stack traces. */
export const COURSE_PREFIX = 'course:';

/** Runs the checks' modules, which declare the checks. They come as text, so the course folder stays unreadable. */
export function loadChecks(modules: Record<string, string>): void {
  const loaded = new Map<string, object>();
  const load = (file: string): object => {
    const known = loaded.get(file);
    if (known) return known;
    const code = modules[file];
    if (code === undefined) throw new Error(`${file} is not part of the course.`);
    const exports = {};
    loaded.set(file, exports);
    const require = (specifier: string): unknown => {
      if (specifier === 'module-workshop/kit') return kit;
      if (specifier.startsWith('node:')) return process.getBuiltinModule(specifier);
      return load(path.posix.join(path.posix.dirname(file), specifier));
    };
    compileFunction(code, ['exports', 'require'], { filename: COURSE_PREFIX + file })(exports, require);
    return exports;
  };
  load(Object.keys(modules)[0] ?? '');
}
