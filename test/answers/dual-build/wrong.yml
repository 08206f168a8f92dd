- name: the input of the example
  base: solution
  steps:
    - replace: { file: rollup.config.js, from: "input: 'index.js'", to: "input: 'units.js'" }
  fails: 1
  says: units.js
- name: both files in one format
  base: solution
  steps:
    - replace: { file: rollup.config.js, from: "format: 'cjs'", to: "format: 'es'" }
  fails: 1
  says: [dist/index.cjs, "format: 'cjs'"]
- name: built by hand, with no prepack
  base: solution
  steps:
    - replace: { file: package.json, from: '"prepack"', to: '"prepublishOnly"' }
    - write: { dist/index.js: 'export const estimate = () => {};', dist/index.cjs: 'exports.estimate = () => {};' }
  fails: 2
  says: prepack
- name: dist is not in files
  base: solution
  steps:
    - replace: { file: package.json, from: '"dist",', to: '"out",' }
  fails: 2
  says: leaves it out
- name: require gets the ES module
  base: solution
  steps:
    - replace: { file: package.json, from: '"./dist/index.cjs"', to: '"./dist/index.js"' }
  fails: 3
  says: dist/index.cjs
- name: the types are not in files
  base: solution
  steps:
    - replace: { file: package.json, from: '"dist", "types"', to: '"dist"' }
  fails: 4
  says: [types/index.d.ts, leaves it out]
- name: one file of types for both formats
  base: solution
  steps:
    - replace: { file: package.json, from: 'index.d.cts', to: 'index.d.ts' }
  fails: 4
  says: [its own, .d.cts]
- name: a main that leads nowhere
  base: solution
  steps:
    - replace: { file: package.json, from: '"files"', to: '"main": "dist/main.js", "files"' }
  fails: 4
  says: [publint, dist/main.js]
- name: a config in CommonJS
  base: solution
  steps:
    - replace: { file: rollup.config.js, from: 'export default', to: 'module.exports =' }
  fails: 1
  says: export default
- name: a script that does not ask for the config file
  base: solution
  steps:
    - replace: { file: package.json, from: 'rollup --config', to: 'rollup' }
  fails: 1
  says: not told which files
