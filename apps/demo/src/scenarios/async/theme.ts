import { facts, table } from '../../report/blocks.js';
import { scenario, type Theme } from '../scenario.js';
import * as blockingQueue from './blocking-queue.js';
import * as jobServer from './job-server.js';
import * as reminders from './reminders.js';
import * as twoWriters from './two-writers.js';
import * as workerQueue from './worker-queue.js';

export const asyncWork: Theme = {
  title: 'Async work',
  scenarios: [
    scenario({
      id: 'two-writers',
      title: 'Two writers, one list',
      lesson:
        'An await between finding a position and inserting is a race condition. A TreeSet does both in one step.',
      code: twoWriters,
      show: ({ racing, treeSet }, { list, writers }) => [
        facts({
          List: list,
          Writers: writers,
          'Find, await, insert': racing,
          'TreeSet.add': treeSet,
        }),
      ],
    }),
    scenario({
      id: 'blocking-queue',
      title: "Java's PriorityBlockingQueue",
      lesson:
        'A consumer awaits an item instead of blocking. The wait can time out, be aborted, or end when the queue closes.',
      code: blockingQueue,
      show: (result, numbers) => [
        facts({
          'Pushed at once': numbers,
          'The waiting take() gets': result.taken,
          'drain(2)': result.drained,
          'A snapshot from before push(9)': result.snapshotSorted,
          'drain()': result.rest,
          'takeWithin(10) times out': result.timedOut,
          'An aborted take()': result.aborted,
          'take() after close()': result.afterClose,
        }),
      ],
    }),
    scenario({
      id: 'worker-queue',
      title: 'One queue, many threads',
      lesson: 'Worker threads block on a queue in shared memory, with no message for each job.',
      code: workerQueue,
      show: ({ order, taken, distinct, sum }, { jobs, count, capacity }) => [
        table(['Job', 'Priority'], jobs),
        facts({
          'One worker takes': order,
          'Two workers share': `0 to ${count - 1}, through a queue of ${capacity}`,
          Taken: taken,
          Distinct: distinct,
          Sum: sum,
        }),
      ],
    }),
    scenario({
      id: 'reminders',
      title: 'Scheduled reminders',
      lesson: 'A DelayQueue releases reminders on time, and cache misses share one query.',
      code: reminders,
      show: ({ sent, queries }, { names, cancelled, outageAt, retryDelay, ttl }) => [
        table(['Time', 'Reminder', 'Sent to'], sent),
        table(
          ['Time', 'Query for', 'Outcome'],
          queries.map(([time, ids]) => [
            time,
            ids.map((id) => names[id]).join(', '),
            time === outageAt ? 'failed' : 'loaded',
          ]),
        ),
        facts({ Cancelled: cancelled, 'Retry delay': retryDelay, 'Cache TTL': ttl }),
      ],
    }),
    scenario({
      id: 'job-server',
      title: 'A job server',
      lesson:
        'This uses all five packages. A queue feeds a worker, which caches, stores and ranks the results.',
      code: jobServer,
      show(result, jobs) {
        const results = new Map(result.results);
        return [
          table(
            ['Job', 'Priority', 'Input', 'Result'],
            jobs.map((job) => [...job, results.get(job[0]) ?? '']),
          ),
          facts({
            Ran: result.ran,
            Computed: `${result.computed} of ${jobs.length}; the rest came from the cache`,
            'Top two': result.topTwo,
            'By result': result.byResult,
          }),
        ];
      },
    }),
  ],
};
