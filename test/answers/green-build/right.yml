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
