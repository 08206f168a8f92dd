import { describe } from './index.js';

console.log(describe(2, 5, 14));
