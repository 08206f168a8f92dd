import { readFileSync } from 'node:fs';

const file = new URL('../data/units.json', import.meta.url);
const DAYS_IN = JSON.parse(readFileSync(file, 'utf8'));

export function toDays(time, unit) {
  return time * DAYS_IN[unit];
}
