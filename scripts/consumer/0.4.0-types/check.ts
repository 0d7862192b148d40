// The programs in this folder use the types of 0.4.0 in ways that break when a parameter is widened
// or a result is narrowed: variables with inferred types, users' own functions as callbacks,
// wrappers typed as `typeof` a method, and exports whose types are written to declaration files.

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;

/**
 * `inferred(result).is<T>()` compiles only if a variable declared as `let x = result` can both be
 * assigned a `T` and be used as a `T`.
 */
export function inferred<Actual>(result: Actual) {
  return {
    is: <Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]) => [
      result,
      ...mismatch,
    ],
  };
}
