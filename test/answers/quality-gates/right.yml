- name: a job for each gate, permissions on the jobs, the token as a variable, and a linked badge
  steps:
    - remove: .github/workflows/ci.yml
    - write:
        .github/workflows/checks.yml: |
          on: [push, pull_request]
          permissions: {}
          jobs:
            lint:
              runs-on: ubuntu-latest
              permissions: { contents: read }
              steps:
                - uses: actions/checkout@v6
                - run: npm ci
                - run: npx eslint .
            coverage:
              needs: lint
              runs-on: ubuntu-latest
              permissions: { contents: read }
              steps:
                - uses: actions/checkout@v6
                - run: npm ci
                - run: npm run coverage
                - uses: codecov/codecov-action@v5
                  env:
                    CODECOV_TOKEN: ${{ secrets.CODECOV_TOKEN }}
    - write:
        README.md: |
          # task-estimate

          <a href="https://github.com/me/mine/actions"><img src="https://github.com/me/mine/actions/workflows/checks.yml/badge.svg?branch=main" alt="Checks"></a>
    - run: [git add ., git commit -m Change]
- name: both gates in one script, and a badge by reference
  base: solution
  steps:
    - replace: { file: .github/workflows/ci.yml, from: "      - run: npm test\n      - run: npm run lint\n      - run: npm run coverage\n", to: "      - run: |\n          npm run lint\n          npm run coverage\n" }
    - write:
        README.md: |
          # task-estimate

          ![Build][badge]

          [badge]: https://github.com/a-b/c.js/actions/workflows/ci.yml/badge.svg
    - run: [git add ., git commit -m Change]
