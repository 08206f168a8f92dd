import { estimate } from './index.js';

export class Plan {
  #tasks = [];

  constructor(title) {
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
  }

  get expected() {
    return this.#tasks.reduce((sum, task) => sum + task.expected, 0);
  }

  list() {
    return this.#tasks.map((task) => ({ ...task }));
  }
}
