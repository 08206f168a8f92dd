import test from 'tape';
import { memfs } from 'memfs';
import { loadTasks, saveTasks } from '../lib/task-file.js';

const tasks = [
  { name: 'paint', times: [1, 4, 13] },
  { name: 'roof', times: [2, 5, 20] },
];

// Write your tests here.
