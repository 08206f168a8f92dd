import type { Plugin } from 'esbuild';

const native = (code: string): string => `module.exports = ${code};`;
const uncurried = (method: string): string => `Function.prototype.call.bind(${method})`;

/** A function that loads its package when it is first called. */
const lazy = (name: string): string =>
  native(`(...args) => require('./tape-extras.cjs').packages['${name}']()(...args)`);

/** tape runs on engines from before ES5, and loading its polyfills takes longer than a learner's tests do. */
const STAND_INS: Record<string, string> = {
  '@ljharb/now': native('((clock) => () => Number(clock()) / 1e6)(process.hrtime.bigint)'),
  'array.prototype.every': native(uncurried('Array.prototype.every')),
  'call-bind': native(
    'Object.assign((fn, ...bound) => Function.prototype.call.bind(fn, ...bound), { apply: (fn) => Function.prototype.apply.bind(fn) })',
  ),
  'call-bound': native(
    `(name) => ${uncurried("name.split('.').reduce((owner, key) => owner[key], globalThis)")}`,
  ),
  'for-each': native(uncurried('Array.prototype.forEach')),
  hasown: native('Object.hasOwn'),
  'is-regex': native("require('node:util').types.isRegExp"),
  'object-is/polyfill': native('() => Object.is'),
  'object-keys': native('Object.keys'),
  'string.prototype.trim': native(uncurried('String.prototype.trim')),
  'deep-equal': lazy('deep-equal'),
  'mock-property': lazy('mock-property'),
  'object-inspect': lazy('object-inspect'),
};

const TAPE_FILE = /node_modules[\\/](tape|@ljharb[\\/](through|resumer))[\\/](lib[\\/])?\w+\.js$/;

/** Gives tape's own files Node's functions in place of polyfills. How it compares values is left as it is. */
export const leanTape: Plugin = {
  name: 'lean-tape',
  setup(build) {
    build.onResolve({ filter: /tape-extras\.cjs$/ }, ({ path }) => ({ path, external: true }));
    build.onResolve({ filter: /^[@a-z]/ }, ({ path, importer, resolveDir }) =>
      Object.hasOwn(STAND_INS, path) && TAPE_FILE.test(importer)
        ? { path, namespace: 'lean-tape', pluginData: resolveDir }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'lean-tape' }, ({ path, pluginData }) => ({
      contents: STAND_INS[path],
      resolveDir: pluginData,
    }));
  },
};
