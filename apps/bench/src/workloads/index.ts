import { heapJobs } from './heap.js';
import { lruJobs } from './lru.js';
import { priorityJobs } from './priorities.js';
import { programs } from './programs.js';
import { scoreJobs } from './scores.js';
import { sortJobs } from './sort.js';
import { threadJobs } from './threads.js';
import { treeJobs } from './tree.js';

const ofQueues = [...heapJobs, ...priorityJobs, ...threadJobs];

export const workloads = [programs, ofQueues, treeJobs, scoreJobs, lruJobs, sortJobs].flat();
