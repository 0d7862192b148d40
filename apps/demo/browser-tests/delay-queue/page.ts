// Makes the class available to the tests, as a global of the page.
import { DelayQueue } from '@sortkit/heap';

Object.assign(globalThis, { DelayQueue });
