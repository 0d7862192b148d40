/** A stream to write to, such as `process.stdout`. */
export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** What the command line needs of its process. */
export interface Terminal {
  stdout: Output;
  stderr: Output;
  env: Record<string, string | undefined>;
  cwd(): string;
}

/** Whether `output` understands escape sequences. */
export function isInteractive(output: Output, { env }: Terminal): boolean {
  return output.isTTY === true && env.TERM !== 'dumb';
}

/** The directory in which the user typed the command. */
export function workingDirectory(terminal: Terminal): string {
  // npm runs a script in its package's folder. Other projects' scripts set INIT_CWD too, and may
  // have changed directory on purpose, so it counts for this project's own script alone.
  const { INIT_CWD, npm_lifecycle_event: script, npm_package_name: owner } = terminal.env;
  const ownScript = script === 'demo' && (owner === 'sortkit' || owner === '@sortkit/demo');
  return (ownScript && INIT_CWD) || terminal.cwd();
}
