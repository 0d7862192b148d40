/** Characters that move the cursor, start an escape sequence or turn the text around. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Spells out control characters, as `\u001b`. That is valid inside JSON strings too. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
