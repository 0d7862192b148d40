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
  // npm runs a script, and npx a command in a workspace, in the package's folder. Other scripts
  // set INIT_CWD too, but may have changed directory on purpose, so for them it does not count.
  const { INIT_CWD, npm_lifecycle_event: event, npm_lifecycle_script: script = '' } = terminal.env;
  const owner = terminal.env.npm_package_name;
  const byScript = event === 'demo' && (owner === 'sortkit' || owner === '@sortkit/demo');
  const byNpx = event === 'npx' && /^["']?sortkit-demo\b/.test(script);
  return ((byScript || byNpx) && INIT_CWD) || terminal.cwd();
}
