import { comparing } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';

type Task = { name: string; priority: number };

export const input: Record<string, number> = { 'Task 1': 5, 'Task 2': 3, 'Task 3': 8 };

export function run(priorities: Record<string, number>): { before: string[]; after: string[] } {
  const tasks = Object.entries(priorities).map(([name, priority]): Task => ({ name, priority }));
  const highestFirst = comparing<Task>({ key: (task) => task.priority, descending: true });
  const queue = new PriorityQueue(tasks, highestFirst);
  const names = (): string[] => queue.toSorted().map((task) => task.name);
  const before = names();

  // Remove the task first. If it were changed in place, it would stay in the wrong position.
  const [first] = tasks;
  queue.delete(first);
  first.priority = 7;
  queue.push(first);
  return { before, after: names() };
}
