- name: properties on exports, and a default import
  steps:
    - replace: { file: index.js, from: 'exports = { estimate, describe };', to: "exports.estimate = estimate;\nexports.describe = describe;" }
    - replace: { file: index.js, from: 'const formatDays', to: 'const { formatDays }' }
    - replace: { file: format.js, from: 'exports =', to: 'exports.formatDays =' }
    - write:
        try.mjs: |
          import old from './index.js';
          process.stdout.write(`It takes ${old.describe(1, 4, 13)}.\n`);
- name: both names set at once, and a dynamic import
  steps:
    - replace: { file: index.js, from: 'exports =', to: 'exports = module.exports =' }
    - replace: { file: format.js, from: 'exports =', to: 'module.exports = exports =' }
    - write:
        try.mjs: "\uFEFFconst { describe } = await import('./index.js');\r\nconsole.log({ text: describe(1, 1, 1) });\r\n"
