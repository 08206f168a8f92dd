import test from 'tape';
import sinon from 'sinon';
import { daysUntil, remindTomorrow } from '../lib/deadline.js';
import { realOffice } from '../lib/office.js';

const DAY = 24 * 60 * 60 * 1000;
const task = { name: 'paint', owner: 'painter@example.com' };

test('counts the days until a deadline', (t) => {
  t.teardown(() => sinon.restore());
  sinon.useFakeTimers(new Date('2030-03-10T18:00Z'));
  t.equal(daysUntil('2030-03-15'), 5);
  t.equal(daysUntil('2030-03-11'), 1, 'six hours count as a day');
  t.equal(daysUntil('2030-03-07'), -3);
  t.end();
});

test('reminds the owner after a day, once', (t) => {
  t.teardown(() => sinon.restore());
  const clock = sinon.useFakeTimers();
  const send = sinon.stub(realOffice, 'send');
  const onSent = sinon.spy();

  remindTomorrow(task, onSent);
  clock.tick(DAY - 1);
  t.equal(send.callCount, 0, 'not before');
  clock.tick(1);
  t.equal(send.callCount, 1, 'on time');
  t.equal(send.args[0][0], task.owner);
  t.equal(onSent.callCount, 1);
  clock.tick(3 * DAY);
  t.equal(send.callCount, 1, 'not again');
  t.end();
});
