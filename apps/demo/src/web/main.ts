import { find } from './dom.js';
import { startMaze } from './maze/playground.js';
import { startScenarios } from './scenarios/browser.js';
import { startHeap } from './structures/heap.js';
import { startLru } from './structures/lru.js';
import { startSorting } from './structures/sorting.js';
import { startTree } from './structures/tree.js';

startMaze();
startHeap(find('#heap'));
startTree(find('#tree'));
startLru(find('#lru'));
startSorting(find('#sort'));
startScenarios();
