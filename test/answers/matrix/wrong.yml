- name: nothing yet
  fails: 1
  says: ["engines"]
- name: engines as a bare number
  base: solution
  steps:
    - replace: { file: package.json, from: ">=22", to: "22" }
    - run: [git add ., git commit -m Change]
  fails: 1
  says: ["Node 24", ">=22"]
- name: engines in words
  base: solution
  steps:
    - replace: { file: package.json, from: ">=22", to: "22 or newer" }
    - run: [git add ., git commit -m Change]
  fails: 1
  says: ["not a range"]
- name: no matrix
  steps:
    - replace: { file: package.json, from: "\"scripts\"", to: "\"engines\": { \"node\": \">=22\" },\n  \"scripts\"" }
    - run: [git add ., git commit -m Change]
  fails: 2
  says: ["Node 22", "matrix"]
- name: a matrix that setup-node does not use
  base: solution
  steps:
    - replace: { file: .github/workflows/ci.yml, from: "${{ matrix.node }}", to: "24" }
    - run: [git add ., git commit -m Change]
  fails: 2
  says: ["Node 24", "${{ matrix.node }}"]
- name: a misspelled name in the expression
  base: solution
  steps:
    - replace: { file: .github/workflows/ci.yml, from: "${{ matrix.node }}", to: "${{ matrix.version }}" }
    - run: [git add ., git commit -m Change]
  fails: 2
  says: ["no Node version", "${{ matrix.node }}"]
- name: the oldest promised Node is left out
  base: solution
  steps:
    - replace: { file: package.json, from: ">=22", to: ">=20" }
    - run: [git add ., git commit -m Change]
  fails: 2
  says: ["Node 20"]
- name: the tests run on one version only
  base: solution
  steps:
    - replace: { file: .github/workflows/ci.yml, from: "- run: npm test", to: "- run: npm test\n        if: matrix.node == 24" }
    - run: [git add ., git commit -m Change]
  fails: 2
  says: ["Node 22", "skipped"]
- name: runs-on does not use the matrix
  base: solution
  steps:
    - replace: { file: .github/workflows/ci.yml, from: "${{ matrix.os }}", to: "ubuntu-latest" }
    - run: [git add ., git commit -m Change]
  fails: 3
  says: ["Windows", "${{ matrix.os }}"]
- name: no cache
  base: solution
  steps:
    - replace: { file: .github/workflows/ci.yml, from: "          cache: npm\n", to: "" }
    - run: [git add ., git commit -m Change]
  fails: 4
  says: ["cache: npm"]
- name: a range with an upper limit
  base: solution
  steps:
    - replace: { file: package.json, from: ">=22", to: "22 || 24 || 26" }
    - run: [git add ., git commit -m Change]
  fails: 1
  says: ["upper limit", ">=22"]
