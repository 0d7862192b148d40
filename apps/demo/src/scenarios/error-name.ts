/** The name of the error that `action` throws, or `undefined` if it throws none. */
export function errorName(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return (error as Error).name;
  }
}
