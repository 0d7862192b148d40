import { portableThemes } from './portable.js';
import { resources } from './resources/theme.js';

export const themes = [...portableThemes, resources];
export const scenarios = themes.flatMap((theme) => theme.scenarios);
