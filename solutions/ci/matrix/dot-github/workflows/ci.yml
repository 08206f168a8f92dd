name: CI
on: [push, pull_request]

jobs:
  test:
    strategy:
      matrix:
        os: [ubuntu-latest, windows-latest]
        node: [{{facts.nodeSupported}}]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: {{facts.checkoutAction}}
      - uses: {{facts.setupNodeAction}}
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci
      - run: npm test
