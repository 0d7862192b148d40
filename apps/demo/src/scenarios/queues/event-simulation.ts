import { NumericPriorityQueue } from '@sortkit/heap';

type Times = Record<string, number>;

export const input: Times[] = [
  { Arrival: 10, Departure: 25, Process: 15, Completion: 30 },
  { 'Event A': 1000, 'Event B': 500, 'Event C': 1500 },
];

function simulate(times: Times): string[] {
  const agenda = new NumericPriorityQueue<string>();
  for (const [event, time] of Object.entries(times)) agenda.push(event, time);
  const handled = [];
  for (let event = agenda.pop(); event !== undefined; event = agenda.pop()) handled.push(event);
  return handled;
}

export function run(lists: Times[]): string[][] {
  return lists.map(simulate);
}
