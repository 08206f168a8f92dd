import { formatHours } from 'WRITE THE NAME HERE';

export function describeTask(name, hours) {
  return `${name} takes ${formatHours(hours)}`;
}
