import { facts, note } from '../../report/blocks.js';
import { scenario, type Theme } from '../scenario.js';
import * as scopedCleanup from './scoped-cleanup.js';

export const resources: Theme = {
  title: 'Resources',
  scenarios: [
    scenario({
      id: 'scoped-cleanup',
      title: 'Cleanup with using',
      lesson: 'A scope releases its resources in reverse order, whether it returns or throws.',
      code: scopedCleanup,
      show: ({ log, colours, ...result }) => [
        // The colours are those of the lines after "Begin".
        ...log.map((line, at) => note(line, colours[at - 1] === 'yellow' ? 'yellow' : undefined)),
        facts({
          Colours: colours,
          'Released after a throw': result.releasedAfterThrow,
          'Released after a return': result.releasedAfterReturn,
          'The temporary file held': JSON.stringify(result.fileText),
          'The file was closed': result.fileClosed,
        }),
      ],
    }),
  ],
};
