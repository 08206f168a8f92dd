import { EventEmitter } from 'node:events';
import { estimate } from './index.js';

export class Plan extends EventEmitter {
  #tasks = [];

  constructor(title) {
    super();
    this.title = title;
  }

  static from(title, rows) {
    const plan = new Plan(title);
    for (const row of rows) plan.add(...row);
    return plan;
  }

  add(name, optimistic, likely, pessimistic) {
    const task = { name, ...estimate(optimistic, likely, pessimistic) };
    this.#tasks.push(task);
    this.emit('task', { ...task });
  }

  load(rows) {
    let added = 0;
    for (const row of rows) {
      try {
        this.add(...row);
        added += 1;
      } catch (error) {
        this.emit('error', error);
      }
    }
    this.emit('done', added);
  }

  get expected() {
    return this.#tasks.reduce((sum, task) => sum + task.expected, 0);
  }

  list() {
    return this.#tasks.map((task) => ({ ...task }));
  }
}
