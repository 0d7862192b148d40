import { heapJobs } from './heap.js';
import { lruJobs } from './lru.js';
import { priorityJobs } from './priorities.js';
import { programs } from './programs.js';
import { rangeSetJobs } from './range-set.js';
import { rangeJobs } from './ranges.js';
import { schedulingJobs } from './scheduling.js';
import { scoreJobs } from './scores.js';
import { sortJobs } from './sort.js';
import { threadJobs } from './threads.js';
import { treeJobs } from './tree.js';
import { weightedListJobs } from './weighted-list.js';

const ofQueues = [...heapJobs, ...priorityJobs, ...schedulingJobs, ...threadJobs];
const ofTrees = [...treeJobs, ...scoreJobs, ...rangeJobs, ...weightedListJobs, ...rangeSetJobs];

export const workloads = [programs, ofQueues, ofTrees, lruJobs, sortJobs].flat();
