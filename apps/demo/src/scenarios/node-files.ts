// Temporary files in Node. The demo's web page uses a file in memory instead.
import {
  closeSync,
  fstatSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { errorName } from './error-name.js';

export interface OpenFile extends Disposable {
  write(text: string): void;
  isOpen(): boolean;
}

export interface Folder extends Disposable {
  create(name: string): OpenFile;
  read(name: string): string;
}

export function temporaryFolder(): Folder {
  const path = mkdtempSync(join(tmpdir(), 'sortkit-'));
  return {
    create(name) {
      const descriptor = openSync(join(path, name), 'w');
      return {
        write: (text) => void writeSync(descriptor, text),
        isOpen: () => errorName(() => fstatSync(descriptor)) === undefined,
        [Symbol.dispose]: () => closeSync(descriptor),
      };
    },
    read: (name) => readFileSync(join(path, name), 'utf8'),
    [Symbol.dispose]: () => rmSync(path, { recursive: true }),
  };
}
