- name: nothing installed
  fails: 1
  says: npm install --save-dev nock@14
- name: the country before the year
  base: solution
  steps:
    - replace: { file: test/holidays.test.js, from: /2030/NZ, to: /NZ/2030 }
  fails: 2
  says: the year, then the country
- name: an answer for any address
  base: solution
  steps:
    - write:
        test/holidays.test.js: |
          import test from 'tape';
          import nock from 'nock';
          import { fetchHolidays } from '../lib/holidays.js';
          nock.disableNetConnect();
          test('dates', async (t) => {
            nock('https://holidays.example.com').get(/.*/).reply(200, [{ date: 'a' }, { date: 'b' }]);
            t.deepEqual(await fetchHolidays('NZ', 2030), ['a', 'b']);
          });
  fails: 2
  says: wrong address
- name: no t.fail after the call
  base: solution
  steps:
    - replace: { file: test/holidays.test.js, from: "t.fail('a failure should reject');", to: '' }
  fails: 3
  says: t.fail
- name: a delay shorter than the limit
  base: solution
  steps:
    - replace: { file: test/holidays.test.js, from: '2030, 20)', to: '2030)' }
  fails: 2
  says: longer than
- name: any error will do for the slow server
  base: solution
  steps:
    - replace: { file: test/holidays.test.js, from: 't.match(error.message, /timed out/)', to: 't.ok(error)' }
  fails: 4
  says: timed out
- name: the answer holds bare dates
  base: solution
  steps:
    - replace: { file: test/holidays.test.js, from: "{ date: '2030-01-01', name: 'New Year' }", to: "'2030-01-01'" }
  fails: 2
  says: list of objects
