import { estimate } from './index.js';

// Write and export your Plan class here.
