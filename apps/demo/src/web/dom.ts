type Attributes = Record<string, string | number | undefined>;
type Child = Node | string;

/** An HTML element. Strings among its children become text, never markup. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function fill<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/** An element that index.html must have. */
export function find<T extends HTMLElement>(selector: string, within: ParentNode = document): T {
  const element = within.querySelector<T>(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return element;
}

/** A box that scrolls sideways, by keyboard too. It has the class `cut-off` while its content does not fit. */
export function scroller(label: string, content: Element): HTMLElement {
  const attributes = { class: 'scroller', tabindex: 0, role: 'group', 'aria-label': label };
  const box = html('div', attributes, content);
  const observer = new ResizeObserver(() => {
    if (!box.isConnected) return observer.disconnect();
    // Resizing an observed element from its own callback is an error, so wait for the next frame.
    requestAnimationFrame(() => box.classList.toggle('cut-off', box.scrollWidth > box.clientWidth));
  });
  observer.observe(box);
  return box;
}

export function button(label: string, onClick: (event: MouseEvent) => void): HTMLButtonElement {
  const element = html('button', { type: 'button' }, label);
  element.addEventListener('click', onClick);
  return element;
}
