import { placeOfKey } from '../json-syntax.ts';
import { fileIn, textOf } from '../places.ts';
import type { Cause } from './evidence.ts';

/** Mistakes in the `exports` of a package.json, and imports that it does not allow. */
export const explainPackageMap: Cause = ({ message, folder }) => {
  const [, manifest = ''] = /(?:package config| in) (\S(?:(?! in ).)*?package\.json)/.exec(message) ?? [];
  const file = fileIn(folder, manifest.replace(/^the package config /, ''));
  const place = file && { file, ...placeOfKey(textOf(folder, file), ['exports']) };

  const [, subpath] = /^Package subpath '(.*?)' is not defined by "exports"/.exec(message) ?? [];
  if (subpath && !place) {
    return {
      message: `That package does not export \`${subpath}\`.`,
      fix: 'Its README says what you may import.',
    };
  }
  if (!place) return undefined;
  if (subpath || message.startsWith('No "exports" main')) {
    return {
      message: `\`exports\` has no entry \`"${subpath ?? '.'}"\` that fits, and users can load only what it lists.`,
      fix: 'Add that entry to the `exports` object, spelled exactly so. If it is there and holds conditions, see that `import` and `require` each get a file.',
      ...place,
    };
  }
  const [, target] = /^Invalid "exports" (?:main )?target "?(.*?)"? defined/.exec(message) ?? [];
  if (target !== undefined) {
    return {
      message: `\`exports\` has the path "${target}". Each path there must start with \`./\`, and stay inside the package.`,
      fix: `Write \`"./${target.replaceAll('\\\\', '/').replace(/^[./]*\//, '')}"\`.`,
      ...place,
    };
  }
  if (!message.includes('cannot contain some keys starting with')) return undefined;
  return {
    message: 'In `exports`, some keys start with a dot and some do not.',
    fix: 'Write each subpath as `"."` or `"./name"`. Conditions such as `"import"` go one level deeper, inside a subpath.',
    ...place,
  };
};
