- name: one call still goes to the real office
  base: solution
  steps:
    - replace: { file: lib/warn.js, from: ' office.send', to: ' realOffice.send' }
  fails: 1
  says: [realOffice.send, office.send]
- name: no default
  base: solution
  steps:
    - replace: { file: lib/warn.js, from: 'office = realOffice', to: office }
  fails: 1
  says: office = realOffice
- name: the result was lost in the change
  base: solution
  steps:
    - replace: { file: lib/warn.js, from: 'return isLate;', to: '' }
  fails: 1
  says: [warnIfLate, 'true']
- name: a test forgets to pass its stand-in
  base: solution
  steps:
    - replace: { file: test/warn.test.js, from: "(9);\n  warnIfLate(task, office)", to: "(9);\n  warnIfLate(task)" }
  fails: 2
  says: [real, realOffice.daysLeft, second argument, 'test/warn.test.js:46']
- name: a stub with no send
  base: solution
  steps:
    - replace: { file: test/warn.test.js, from: 'fakeOffice(4)), true', to: '{ daysLeft: () => 4 }), true' }
  fails: 2
  says: [both, send]
- name: the boundary is not tried
  base: solution
  steps:
    - replace: { file: test/warn.test.js, from: 'fakeOffice(5)', to: 'fakeOffice(6)' }
  fails: 2
  says: exactly enough
- name: the messages are not counted
  base: solution
  steps:
    - replace: { file: test/warn.test.js, from: 't.equal(office.sent.length, 1);', to: '' }
  fails: 3
  says: twice
- name: nothing checks what the stub is asked
  base: solution
  steps:
    - replace: { file: test/warn.test.js, from: "t.deepEqual(office.asked, ['paint']);", to: '' }
  fails: 3
  says: daysLeft
