import path from 'node:path';
import { explainAbsentExport } from '../absent-export.ts';
import { fileIn } from '../places.ts';
import type { Cause } from './evidence.ts';

const OF_ES_MODULE = /The requested module '(?<from>.*)' does not provide an export named '(?<name>.*)'/;
const OF_COMMONJS = /Named export '(?<name>.*)' not found\. The requested module '(?<from>.*)' is a CommonJS/;

/** An `import` asks for a name that the other file does not export. */
export const explainMissingImport: Cause = ({ message, stack, folder }) => {
  const { from, name } = (OF_ES_MODULE.exec(message) ?? OF_COMMONJS.exec(message))?.groups ?? {};
  if (!from || !name) return undefined;
  const [, where = '', line, indent = ''] = /^\s*(.+):(\d+)\n.*\n([ \t]*)\^/.exec(stack) ?? [];
  const importer = fileIn(folder, where);
  const place = importer ? { file: importer, line: Number(line), column: indent.length + 1 } : {};
  const imports = `${importer ?? 'Your code'} imports ${name === 'default' ? 'the default export' : `\`${name}\``}`;
  const file = path.posix.join(importer ?? '', '..', from);
  if (!importer || !from.startsWith('.') || !folder.exists(file)) {
    return {
      message: `${imports} from \`${from}\`, which has no such export.`,
      fix:
        name === 'default'
          ? 'Put the names that you want in braces: `import { name } from …`.'
          : `Check the spelling. Or try it with no braces, for the default export: \`import ${name} from '${from}';\`.`,
      ...place,
    };
  }
  const cause = explainAbsentExport(folder, file, name, { isImported: true });
  return { message: `${imports}, but ${cause.message}`, fix: cause.fix, ...place };
};
