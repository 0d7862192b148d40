import type { MemoryCase, Workload } from '../workload.js';
import { heapMemory, heapWorkloads } from './heap.js';
import { lruMemory, lruWorkloads } from './lru.js';
import { priorityWorkloads } from './priorities.js';
import { programWorkloads } from './programs.js';
import { scoreWorkloads } from './scores.js';
import { sharedWorkloads } from './shared.js';
import { sortWorkloads } from './sort.js';
import { hintMemory, treeOrderWorkloads } from './tree-orders.js';
import { treeMemory, treeWorkloads } from './tree.js';

export const workloads: Workload[] = [
  ...programWorkloads,
  ...heapWorkloads,
  ...priorityWorkloads,
  ...sharedWorkloads,
  ...treeWorkloads,
  ...treeOrderWorkloads,
  ...scoreWorkloads,
  ...lruWorkloads,
  ...sortWorkloads,
];

export const memoryCases: MemoryCase[] = [...heapMemory, treeMemory, hintMemory, ...lruMemory];
