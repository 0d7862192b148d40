import { asyncWork } from './async/theme.js';
import { collections } from './collections/theme.js';
import { comparators } from './comparators/theme.js';
import { queues } from './queues/theme.js';
import type { Theme } from './scenario.js';
import { searches } from './searches/theme.js';

/** The themes that need nothing of Node, and so run in a browser too. */
export const portableThemes: Theme[] = [queues, comparators, searches, collections, asyncWork];
