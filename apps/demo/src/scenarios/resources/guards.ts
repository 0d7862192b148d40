export type Colour = 'default' | 'yellow';

/** A log whose guards each start something, and end it when their `using` goes out of scope. */
export class Log {
  readonly lines: { text: string; colour: Colour }[] = [];
  colour: Colour = 'default';

  write(text: string): void {
    this.lines.push({ text, colour: this.colour });
  }

  timer(name: string, now: () => number): Disposable {
    const start = now();
    return { [Symbol.dispose]: () => this.write(`${name} took ${now() - start} ms`) };
  }

  section(name: string): Disposable {
    this.write(`Begin ${name}`);
    return { [Symbol.dispose]: () => this.write(`End ${name}`) };
  }

  inColour(colour: Colour): Disposable {
    const outer = this.colour;
    this.colour = colour;
    return { [Symbol.dispose]: () => (this.colour = outer) };
  }
}
