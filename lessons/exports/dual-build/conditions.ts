/** The file that a tool with these conditions gets for the package's name: the first condition that fits decides. */
export function resolveRoot(exports: unknown, conditions: string[]): string | undefined {
  if (typeof exports === 'string') return exports.replace(/^\.\//, '');
  if (typeof exports !== 'object' || exports === null) return undefined;
  if ('.' in exports) return resolveRoot(exports['.'], conditions);
  return Object.entries(exports)
    .filter(([key]) => Array.isArray(exports) || ['node', 'default', ...conditions].includes(key))
    .map(([, value]) => resolveRoot(value, conditions))
    .find(Boolean);
}
