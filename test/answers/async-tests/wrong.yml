- name: no await
  base: solution
  steps:
    - replace: { file: test/task-file.test.js, from: 'await loadTasks(FIXTURE)', to: 'loadTasks(FIXTURE)' }
  fails: 1
  says: [a promise, await]
- name: t.end() outside the callback
  base: solution
  steps:
    - replace: { file: test/task-file.test.js, from: '  t.plan(2);', to: '  t.end();' }
  fails: 1
  says: inside the callback
- name: a plan that is too high
  base: solution
  steps:
    - replace: { file: test/task-file.test.js, from: 't.plan(2)', to: 't.plan(3)' }
  fails: 1
  says: plans 3 assertions, but 2 ran
- name: the path from the test file
  base: solution
  steps:
    - replace: { file: test/task-file.test.js, from: "'test/fixtures", to: "'./fixtures" }
  fails: 1
  says: [fixtures/tasks.json, lesson folder]
- name: only the length
  steps:
    - replace: { file: test/task-file.test.js, from: '// Write your tests here.', to: "test('loads', async (t) => t.equal((await loadTasks(FIXTURE)).length, 2));" }
  fails: 1
  says: likely time
- name: try and catch with no t.fail
  base: solution
  steps:
    - replace: { file: test/task-file.test.js, from: "t.fail('it should have rejected');", to: '' }
  fails: 2
  says: [empty array, t.fail]
- name: assertions in a callback that nothing waits for
  base: solution
  steps:
    - replace: { file: test/task-file.test.js, from: "(t) => {\n  t.plan(2);", to: 'async (t) => {' }
    - replace: { file: test/task-file.test.js, from: "t.error(error);\n    t.equal(total, 12);", to: "if (total !== 12) throw new Error('wrong total');" }
  fails: 3
  says: [never calls back, t.plan]
- name: no test of the callback's error
  base: solution
  steps:
    - replace: { file: test/task-file.test.js, from: "test('totalTime passes", to: "test.skip('totalTime passes" }
  fails: 4
  says: [missing file, does not run]
- name: throws on a promise
  steps:
    - replace: { file: test/task-file.test.js, from: '// Write your tests here.', to: "test('rejects', async (t) => t.throws(() => loadTasks('missing.json')));" }
  fails: 1
  says: cannot see a promise that rejects
