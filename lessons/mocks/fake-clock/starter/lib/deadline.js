import { realOffice } from './office.js';

const DAY = 24 * 60 * 60 * 1000;

export function daysUntil(deadline) {
  const days = Math.ceil((Date.parse(deadline) - Date.now()) / DAY);
  return days + 0; // turns -0 into 0
}

export function remindTomorrow(task, onSent) {
  setTimeout(() => {
    realOffice.send(task.owner, `Remember ${task.name}`);
    onSent();
  }, DAY);
}
