import { asyncWork } from './async/theme.js';
import { collections } from './collections/theme.js';
import { comparators } from './comparators/theme.js';
import { queues } from './queues/theme.js';
import { ranges } from './ranges/theme.js';
import { resources } from './resources/theme.js';
import { searches } from './searches/theme.js';

export const themes = [queues, comparators, searches, collections, ranges, asyncWork, resources];
export const scenarios = themes.flatMap((theme) => theme.scenarios);
