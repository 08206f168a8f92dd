import fs from 'node:fs';
import { estimate } from '../index.js';

function parseTasks(text) {
  return JSON.parse(text).map(({ name, times }) => {
    return { name, expected: estimate(...times).expected };
  });
}

export async function loadTasks(file) {
  const text = await fs.promises.readFile(file, 'utf8');
  return parseTasks(text);
}

export function totalTime(file, callback) {
  fs.readFile(file, 'utf8', (readError, json) => {
    if (readError) return callback(readError);
    let total = 0;
    try {
      for (const task of parseTasks(json)) total += task.expected;
    } catch (error) {
      return callback(error);
    }
    callback(null, total);
  });
}
