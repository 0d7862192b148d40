import { comparing } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';

type Task = [id: number, name: string, priority: number, duration: number];

export const input: Task[] = [
  [1, 'Update Database', 8, 5],
  [2, 'Process Logs', 5, 3],
  [3, 'Run Security Scan', 10, 8],
  [4, 'Backup System', 3, 2],
];

export function schedule(tasks: Task[]): { task: Task; start: number }[] {
  const highestFirst = comparing<Task>({ key: ([, , priority]) => priority, descending: true });
  const ready = new PriorityQueue(tasks, highestFirst);
  const timeline = [];
  let clock = 0;
  for (let task = ready.pop(); task; task = ready.pop()) {
    const [, , , duration] = task;
    timeline.push({ task, start: clock });
    clock += duration;
  }
  return timeline;
}

export function run(tasks: Task[]): number[] {
  return schedule(tasks).map(({ task: [id] }) => id);
}
