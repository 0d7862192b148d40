import { html } from '../dom.js';

/** A drawing under the code that made it, with a remark on the right. */
export function figure(code: string, remark: string, ...content: Node[]): HTMLElement {
  const caption = html('figcaption', {}, html('code', {}, code), ' ', html('span', {}, remark));
  return html('figure', {}, caption, ...content);
}

/** What each look in a drawing means, by its class. */
export function legend(meanings: Record<string, string>): HTMLElement {
  const items = Object.entries(meanings).map(([look, meaning]) =>
    html('li', {}, html('span', { class: `swatch ${look}` }), meaning),
  );
  return html('ul', { class: 'legend' }, ...items);
}
