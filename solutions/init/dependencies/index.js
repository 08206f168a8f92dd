import { formatHours } from '@practice/workdays-text';

export function describeTask(name, hours) {
  return `${name} takes ${formatHours(hours)}`;
}
