/** A fault in what the user gave. It is shown as one line, without a stack trace. */
export class InputError extends Error {
  constructor(cause: string, file?: string, line?: number) {
    const place = line === undefined ? file : `${file}:${line}`;
    super(place === undefined ? cause : `${place}: ${cause}`);
  }
}

/** Thrown while a line is read. `readLines` adds the file and the line number. */
export class LineError extends Error {}
