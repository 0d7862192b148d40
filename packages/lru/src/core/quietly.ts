/** Calls a listener at once. Nobody is left to tell of its errors, so they are dropped. */
export async function quietly(tell: () => unknown): Promise<void> {
  try {
    await tell();
  } catch {
    // A rejection too.
  }
}
