import { transform } from 'esbuild';

/** esbuild's own helper copies every property of the module, for each file that imports it. */
const PRELUDE = '"use strict";var __builtin=(api)=>Object.create(api,{default:{value:api}});';

/** Converts a chunk. Other chunks are then loaded with `require`; an `import()` of anything else stays as it is. */
export async function toCommonJs(chunk: string): Promise<string> {
  const esm = chunk.replace(/\bimport\(("\.\/[\w.-]+\.js")\)/g, 'Promise.resolve().then(()=>require($1))');
  const { code } = await transform(esm, { format: 'cjs', platform: 'node', minifyWhitespace: true });
  return PRELUDE + code.replace(/\b__toESM\((require\("node:[\w/]+"\))\)/g, '__builtin($1)');
}
