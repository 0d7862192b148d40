import { BinaryHeap } from '@sortkit/heap';

/** Stands for tinyqueue, whose constructor, `push` and `pop` are ours. */
export default BinaryHeap;
