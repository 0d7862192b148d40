import type { Block, Report } from '../report/blocks.js';

interface ScenarioInfo {
  /** Also the name of the file that holds its code. */
  id: string;
  title: string;
  /** What it teaches, in one line. */
  lesson: string;
}

export interface Scenario extends ScenarioInfo {
  run(): Promise<Report>;
}

export interface Theme {
  title: string;
  scenarios: Scenario[];
}

interface Definition<Input, Result> extends ScenarioInfo {
  code: { input: Input; run(input: Input): Result };
  show(result: Awaited<Result>, input: Input): Block[];
}

/** Joins a scenario's code to its presentation, which is kept apart so that the code reads alone. */
export function scenario<Input, Result>(definition: Definition<Input, Result>): Scenario {
  const { code, show, ...info } = definition;
  return {
    ...info,
    async run() {
      const result = await code.run(code.input);
      return { result, blocks: show(result, code.input) };
    },
  };
}
