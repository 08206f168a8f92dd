- name: a job that needs the tests of ci.yml, with provenance and a registry-url
  steps:
    - replace: { file: .github/workflows/ci.yml, from: "[push, pull_request]", to: "[push, pull_request, workflow_call]" }
    - write:
        .github/workflows/publish.yaml: |
          on:
            push:
              tags:
                - 'v[0-9]+.[0-9]+.[0-9]+'
          permissions:
            contents: read
          jobs:
            test:
              uses: ./.github/workflows/ci.yml
            publish:
              needs: [test]
              runs-on: ubuntu-latest
              environment: npm
              permissions:
                contents: read
                id-token: write
              steps:
                - uses: actions/checkout@v6
                - uses: actions/setup-node@v6
                  with:
                    node-version: lts/*
                    registry-url: https://registry.npmjs.org
                - run: npm publish --provenance --access public
    - run: [git add ., git commit -m Change]
- name: an if in place of a filter, a newer npm on Node 22, and a prepublishOnly gate
  steps:
    - replace: { file: package.json, from: "\"test\"", to: "\"prepublishOnly\": \"npm test\",\n    \"test\"" }
    - write:
        .github/workflows/release.yml: |
          on: push
          permissions:
            id-token: write
            contents: read
          jobs:
            release:
              if: startsWith(github.ref, 'refs/tags/v')
              runs-on: ubuntu-latest
              steps:
                - uses: actions/checkout@v6
                - uses: actions/setup-node@v6
                  with:
                    node-version: 22
                - run: npm install -g npm@latest
                - run: |
                    test "v$(node -p "require('./package.json').version")" = "$GITHUB_REF_NAME"
                    npm ci
                    npm stage publish
    - run: [git add ., git commit -m Change]
