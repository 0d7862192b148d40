import type { ScenarioInfo, Theme } from '../scenario.js';

/** Apart from the code, which needs the file system, so that the web page can list it. */
export const resourcesInfo: Theme<ScenarioInfo> = {
  title: 'Resources',
  scenarios: [
    {
      id: 'scoped-cleanup',
      title: 'Cleanup with using',
      lesson: 'What a scope acquires is released in reverse order, however the scope ends.',
    },
  ],
};
