import test from 'tape';
import { warnIfLate } from '../lib/warn.js';

// It is expected to take 5 days.
const task = {
  name: 'paint',
  owner: 'painter@example.com',
  times: [1, 4, 13],
};

function fakeOffice(days) {
  const asked = [];
  const sent = [];
  return {
    asked,
    sent,
    daysLeft(name) {
      asked.push(name);
      return days;
    },
    send(to, message) {
      sent.push({ to, message });
    },
  };
}

test('a task is late only with too few days', (t) => {
  t.equal(warnIfLate(task, fakeOffice(4)), true);
  t.equal(warnIfLate(task, fakeOffice(5)), false);
  t.equal(warnIfLate(task, fakeOffice(9)), false);
  t.end();
});

test('the owner of a late task is warned once', (t) => {
  const office = fakeOffice(4);
  warnIfLate(task, office);
  t.deepEqual(office.asked, ['paint']);
  t.equal(office.sent.length, 1);
  t.equal(office.sent[0].to, 'painter@example.com');
  t.match(office.sent[0].message, /paint/);
  t.end();
});

test('nobody is bothered about a task on time', (t) => {
  const office = fakeOffice(9);
  warnIfLate(task, office);
  t.deepEqual(office.sent, []);
  t.end();
});
