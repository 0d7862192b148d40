import { PriorityQueue } from '@sortkit/heap';

/** Stands for tinyqueue, whose constructor, `push` and `pop` are ours. */
export default PriorityQueue;
