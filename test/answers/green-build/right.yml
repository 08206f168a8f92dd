- name: the file is added by force, and the import takes the name that git has
  base: solution
  steps:
    - write:
        .gitignore: |
          node_modules/
          data/
          .npmrc
    - run: [git mv lib/days.js lib/Days.js]
    - replace: { file: index.js, from: "./lib/days.js", to: "./lib/Days.js" }
    - run: [git add ., git commit -m Change]
- name: the data moves beside the code
  base: solution
  steps:
    - run: [git mv data/units.json lib/units.json]
    - replace: { file: lib/days.js, from: "../data/units.json", to: "./units.json" }
    - write:
        .gitignore: |
          node_modules/
          data/
          .npmrc
    - run: [git add ., git commit -m Change]
- name: the command moves, and reads its arguments with Node's own parser
  base: solution
  steps:
    - write:
        cli.js: |
          #!/usr/bin/env node
          import { parseArgs } from 'node:util';
          import { estimate, toDays } from './index.js';

          const options = { unit: { type: 'string', default: 'day' } };
          const { values, positionals } = parseArgs({ options, allowPositionals: true });
          console.log(`${toDays(estimate(...positionals.map(Number)).expected, values.unit)} days`);
    - run: [npm uninstall minimist, git rm -q bin/estimate.js, npm pkg set bin.estimate=./cli.js]
    - run: [git add ., git commit -m Change]
