- name: an arrow function with other names, logging and an extra export
  steps:
    - write:
        index.js: |
          export const version = 1;
          export const estimate = (a, b, c) => {
            console.log('estimating', a, b, c);
            return { deviation: c / 6 - a / 6, expected: a / 6 + (2 * b) / 3 + c / 6 };
          };
- name: CommonJS, with the formulas in a helper file
  steps:
    - replace: { file: package.json, from: '"type": "module"', to: '"type": "commonjs"' }
    - write:
        lib/formulas.js: |
          module.exports = (o, l, p) => ({ expected: (o + 4 * l + p) / 6, deviation: (p - o) / 6 });
        index.js: |
          module.exports = { estimate: require('./lib/formulas') };
