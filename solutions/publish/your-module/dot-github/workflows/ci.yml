name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: {{facts.checkoutAction}}
      - uses: {{facts.setupNodeAction}}
        with:
          node-version: {{facts.nodeRecommended}}
      - run: npm ci
      - run: npm test
