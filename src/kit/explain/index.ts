export { type Outcome, expectError, outcomeOf } from './outcomes.ts';
export { fieldOf } from './results.ts';
export { explainRun } from './runs.ts';
