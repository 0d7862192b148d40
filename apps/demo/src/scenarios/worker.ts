import { parentPort, workerData } from 'node:worker_threads';
import { takeAll } from './async/take-all.js';

parentPort!.postMessage(takeAll(workerData));
