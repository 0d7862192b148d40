// Stands for scenarios/node-files.ts on the page.
import type { Folder } from '../../scenarios/node-files.js';

// What the compiled `using` looks for in a browser that has none of its own.
(Symbol as { dispose: symbol }).dispose ??= Symbol.for('Symbol.dispose');

export function temporaryFolder(): Folder {
  const texts = new Map<string, string>();
  return {
    create(name) {
      let isOpen = true;
      texts.set(name, '');
      return {
        write: (text) => void texts.set(name, texts.get(name) + text),
        isOpen: () => isOpen,
        [Symbol.dispose]: () => void (isOpen = false),
      };
    },
    read: (name) => texts.get(name)!,
    [Symbol.dispose]: () => texts.clear(),
  };
}
