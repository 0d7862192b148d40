import { DelayQueue } from '@sortkit/heap';
import { batchLoader, LruCache } from '@sortkit/lru';

type Reminder = { text: string; userId: number; dueAt: number };
type Input = {
  /** The users' names, indexed by id. */
  names: string[];
  reminders: Reminder[];
  cancelled: string;
  /** The database fails every query at this time. */
  outageAt: number;
  retryDelay: number;
  ttl: number;
};
type Result = {
  sent: [time: number, text: string, name: string][];
  queries: [time: number, userIds: number[]][];
};

export const input: Input = {
  names: ['Ada', 'Bo', 'Cy'],
  reminders: [
    { text: 'stand-up', userId: 0, dueAt: 100 },
    { text: 'invoice', userId: 1, dueAt: 100 },
    { text: 'review', userId: 0, dueAt: 100 },
    { text: 'dentist', userId: 2, dueAt: 150 },
    { text: 'deploy', userId: 2, dueAt: 200 },
    { text: 'lunch', userId: 1, dueAt: 200 },
    { text: 'backup', userId: 0, dueAt: 900 },
  ],
  cancelled: 'dentist',
  outageAt: 200,
  retryDelay: 50,
  ttl: 500,
};

export async function run({
  names,
  reminders,
  cancelled,
  outageAt,
  retryDelay,
  ttl,
}: Input): Promise<Result> {
  const result: Result = { sent: [], queries: [] };
  // A simulated clock makes every run the same. With the real clock, loop over queue.consume().
  let time = 0;
  const now = (): number => time;

  const queue = new DelayQueue<Reminder>({ now });
  const users = new LruCache<number, string>({ max: 100, ttl, now });
  // All the users that the cache misses at the same moment are loaded with one query.
  const loadName = batchLoader(async (ids: number[]) => {
    result.queries.push([time, [...ids]]);
    if (time === outageAt) throw new Error('the database is down');
    return ids.map((id) => names[id]);
  });

  for (const reminder of reminders) queue.set(reminder, reminder.dueAt);
  for (const [reminder] of queue) if (reminder.text === cancelled) queue.delete(reminder);

  while (queue.nextDueAt !== undefined) {
    time = queue.nextDueAt;
    const due = queue.drain();
    const loads = await Promise.allSettled(due.map(({ userId }) => users.fetch(userId, loadName)));
    for (const [i, load] of loads.entries()) {
      if (load.status === 'fulfilled') result.sent.push([time, due[i].text, load.value]);
      else queue.set(due[i], time + retryDelay);
    }
  }
  return result;
}
