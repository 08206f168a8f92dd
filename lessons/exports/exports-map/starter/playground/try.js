// This file belongs to another project: one that uses your package.
import { estimate } from 'task-estimate';

console.log(estimate(1, 4, 13));
