import { formatRange } from '../lib/date-range.js';

// Import what your runner needs, then write your suite here.
