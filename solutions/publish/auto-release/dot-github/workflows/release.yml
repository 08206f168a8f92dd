name: Release
on:
  push:
    tags: ['v*']

jobs:
  publish:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: {{facts.checkoutAction}}
      - uses: {{facts.setupNodeAction}}
        with:
          node-version: {{facts.trustedPublishingNodeMajor}}
      - run: npm ci
      - run: npm test
      - run: npm publish
