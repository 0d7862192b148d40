import { comparing } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';

type Case = { condition: string; severity: number };

export const input: Record<string, number> = {
  'Heart Attack': 10,
  'Broken Arm': 3,
  'Severe Bleeding': 8,
  'Minor Cut': 1,
};

export function run(severities: Record<string, number>): string[] {
  const mostSevereFirst = comparing<Case>({ key: (c) => c.severity, descending: true });
  const waitingRoom = new PriorityQueue(mostSevereFirst);
  for (const [condition, severity] of Object.entries(severities)) {
    waitingRoom.push({ condition, severity });
  }
  return waitingRoom.drain().map((c) => c.condition);
}
