export { type Outcome, expectError, outcomeOf } from './outcomes.ts';
export { explainRun } from './runs.ts';
