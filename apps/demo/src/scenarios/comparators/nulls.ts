import { nullsFirst, nullsLast } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';
import { errorName } from '../error-name.js';

type Word = string | null;
type Input = { word: string; queue: Word[] };
type Result = { nullsFirst: number; nullsLast: number; queue: Word[]; naturalOrder?: string };

export const input: Input = { word: 'hello', queue: ['apple', null, 'banana'] };

export function run({ word, queue }: Input): Result {
  return {
    nullsFirst: Math.sign(nullsFirst()(null, word)),
    nullsLast: Math.sign(nullsLast()(null, word)),
    queue: new PriorityQueue(queue, nullsFirst()).drain(),
    // @ts-expect-error The compiler rejects this too: null has no natural order.
    naturalOrder: errorName(() => new PriorityQueue(queue)),
  };
}
