/** From the registry, since each package has a copy of this file. */
const REASON = /* @__PURE__ */ Symbol.for('sortkit.noOrder');

/** Natural order's refusal of two values, marked so that no caller need go by its text. */
export function noOrder(reason: string, advice: string): TypeError {
  const error = new TypeError(`naturalOrder: ${reason}; ${advice}`);
  return Object.defineProperty(error, REASON, { value: reason });
}

/** Why natural order refused; `undefined` for anything else that was thrown. */
export function whyNoOrder(error: unknown): string | undefined {
  return (error as { [REASON]?: string } | undefined)?.[REASON];
}
