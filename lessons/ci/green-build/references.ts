import path from 'node:path';
import type { Folder } from 'module-workshop/kit';

/** A package or a file that a line of code names. */
export interface Reference {
  file: string;
  line: number;
  written: string;
  /** For a file: its path in the repository. */
  target?: string;
}

const NAMED = /\b(?:from|import|require|URL)\s*\(?\s*(['"`])([^'"`$]+)\1/g;

/** What the code imports, or opens with `new URL`. */
export function referencesIn(folder: Folder): Reference[] {
  const scripts = folder.list().filter((file) => /\.[cm]?js$/.test(file));
  return scripts.flatMap((file) => {
    const code = folder
      .read(file)
      .replace(/\/\*[^]*?\*\/|(?<=^|\s)\/\/.*/g, (comment) => comment.replace(/./g, ' '));
    return [...code.matchAll(NAMED)].map(({ 2: written = '', index }) => ({
      file,
      written,
      line: code.slice(0, index).split('\n').length,
      target: written.startsWith('.') ? path.posix.join(path.posix.dirname(file), written) : undefined,
    }));
  });
}
