import { min, sort } from 'd3-array';
import type { Contender } from './contender.js';
import type { Round } from './estimate.js';
import { OURS, type Workload } from './workload.js';

/** The contenders of one cell. They do each round on the same inputs, and slow peers drop out. */
export class Field {
  readonly #processes: Map<string, Contender>;
  #seed = 1;

  constructor({ id, contenders }: Workload, start: (id: string, name: string) => Contender) {
    this.#processes = new Map(Object.keys(contenders).map((name) => [name, start(id, name)]));
  }

  get names(): string[] {
    return [...this.#processes.keys()];
  }

  /** One works at a time, and they take turns to go first. */
  async round(size: number, inputs: number): Promise<Round> {
    const { names } = this;
    const seed = this.#seed++;
    const round: Round = {};
    const checksums: Record<string, number> = {};
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(seed + turn) % names.length];
      const sample = await this.#processes.get(name)!.ask({ size, inputs, seed });
      round[name] = sample.slices;
      checksums[name] = sample.checksum;
    }
    if (new Set(Object.values(checksums)).size > 1) {
      throw new Error(`checksums differ: ${JSON.stringify(checksums)}`);
    }
    return round;
  }

  /** Stops each peer whose best slice took over `reach` times the best peer's, but the first few. */
  narrow(rounds: Round[], reach: number, kept = 1): void {
    const best = (name: string): number =>
      min(rounds, (round) => min(round[name], ({ elapsed }) => elapsed))!;
    const peers = sort(
      this.names.filter((name) => name !== OURS),
      best,
    );
    for (const name of peers.slice(kept)) {
      if (best(name) <= reach * best(peers[0])) continue;
      this.#processes.get(name)!.stop();
      this.#processes.delete(name);
    }
  }

  stop(): void {
    for (const process of this.#processes.values()) process.stop();
  }
}
