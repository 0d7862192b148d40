/** A registered symbol, because each package has its own copy of this file. */
const REASON = /* @__PURE__ */ Symbol.for('sortkit.noOrder');

/**
 * Creates the error that `naturalOrder` throws for values that it cannot compare. The error is
 * marked with a symbol, so that other code can recognise it without parsing the message.
 */
export function noOrder(reason: string, advice: string): TypeError {
  const error = new TypeError(`naturalOrder: ${reason}; ${advice}`);
  return Object.defineProperty(error, REASON, { value: reason });
}

/** Returns the reason stored in an error from {@link noOrder}, or `undefined` for any other error. */
export function whyNoOrder(error: unknown): string | undefined {
  return (error as { [REASON]?: string } | undefined)?.[REASON];
}
