/** Runs one library's best way to do a thing. An error fails the test: it never counts as a no. */
export type Probe = () => boolean | Promise<boolean>;

/** The rows of one part of the table, each with a probe for every library of that part. */
export type Features<Library extends string = string> = Record<string, Record<Library, Probe>>;

/** A row that puts every library through the same check. */
export function forAll<Library extends string, Way>(
  ways: Record<Library, Way>,
  check: (way: Way) => ReturnType<Probe>,
): Record<Library, Probe> {
  const probes = Object.entries<Way>(ways).map(([library, way]) => [library, () => check(way)]);
  return Object.fromEntries(probes) as Record<Library, Probe>;
}

/** The probe where a library documents nothing close to a feature: it looks for such a member. */
export function hasMember(object: object | null, name: RegExp): boolean {
  if (object === null || object === Object.prototype) return false;
  return (
    Object.getOwnPropertyNames(object).some((member) => name.test(member)) ||
    hasMember(Object.getPrototypeOf(object), name)
  );
}

/** Whether `run` throws an error with such a message. Any other error comes through. */
export async function refuses(run: () => unknown, message: RegExp): Promise<boolean> {
  try {
    await run();
    return false;
  } catch (error) {
    if (error instanceof Error && message.test(error.message)) return true;
    throw error;
  }
}
