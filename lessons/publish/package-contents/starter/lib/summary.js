import { readFileSync } from 'node:fs';
import { estimate } from '../index.js';

export function summary(optimistic, likely, pessimistic) {
  const file = new URL('../data/words.json', import.meta.url);
  const words = JSON.parse(readFileSync(file, 'utf8'));
  const result = estimate(optimistic, likely, pessimistic);
  const expected = Math.round(result.expected);
  const deviation = Math.round(result.deviation);
  return `${words.about} ${expected}, ${words.margin} ${deviation}`;
}
