/** Thrown for input that a panel rejects. The message is shown below the panel's controls. */
export class InvalidInput extends Error {}
