export { inspectTree } from './inspect-tree.js';
export { verifyTree } from './verify-tree.js';
export type { NodeSnapshot, TreeSnapshot } from './inspect-tree.js';
