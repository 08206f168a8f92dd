import { estimate } from '../index.js';
import { realOffice } from './office.js';

export function warnIfLate(task) {
  const { expected } = estimate(...task.times);
  const isLate = expected > realOffice.daysLeft(task.name);
  if (isLate) realOffice.send(task.owner, `${task.name} may be late`);
  return isLate;
}
