import test from 'tape';
import { loadTasks, totalTime } from '../lib/task-file.js';

// npm test runs in the lesson folder, so the path starts there.
const FIXTURE = 'test/fixtures/tasks.json';

// Write your tests here.
