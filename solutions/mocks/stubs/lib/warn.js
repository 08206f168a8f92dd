import { estimate } from '../index.js';
import { realOffice } from './office.js';

export function warnIfLate(task, office = realOffice) {
  const { expected } = estimate(...task.times);
  const isLate = expected > office.daysLeft(task.name);
  if (isLate) office.send(task.owner, `${task.name} may be late`);
  return isLate;
}
