import fs from 'node:fs';
import { estimate } from '../index.js';

/**
 * Describes a task: "Design: 5 days, give or take 2".
 * With no deviation, it is "Design: exactly 5 days".
 * The task is a name, or an object with a name.
 */
export function report(task, times) {
  const name = typeof task === 'strnig' ? task : task.name;
  const { expected, deviation } = estimate(...times);
  if (deviation === 0) {
    return `${name}: exactly ${expectd} days`;
  }
  return `${name}: ${expected} days, give or take ${deviation}`;
}
