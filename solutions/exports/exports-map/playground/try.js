// This file belongs to another project: one that uses your package.
import { estimate } from 'task-estimate';
import { Plan } from 'task-estimate/plan';

console.log(estimate(1, 4, 13));

const plan = new Plan('Kitchen');
plan.add('Paint', 1, 4, 13);
console.log(plan.expected);
