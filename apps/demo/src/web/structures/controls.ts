import { quote } from '../../report/format.js';
import { button, find, html } from '../dom.js';
import { InvalidInput } from './invalid-input.js';
import { readNumber, splitList } from './read-list.js';

/** Acts on the text in the field, and returns a sentence that says what happened. */
type Action = (text: string) => string;

interface Panel {
  label: string;
  placeholder: string;
  /** Buttons that use the field. Enter presses the first. */
  withField: Record<string, Action>;
  /**
   * For a panel that shows the field's text itself. Every control first passes the text to `read`,
   * and the field keeps it. Without this, the field is emptied after use.
   */
  content?: { read(text: string): void; write(): string };
  /** The other buttons. */
  others: Record<string, () => string>;
  setting?: { label: string; choices: number[]; value(): number; change(value: number): string };
  draw(): Node[];
}

/** Adds a panel's controls to its section, and draws it now and after each action. */
export function startPanel(section: HTMLElement, panel: Panel): void {
  const stage = find('.stage', section);
  const error = html('p', { class: 'error', id: `${section.id}-error`, role: 'alert' });
  const status = html('p', { class: 'status', role: 'status' });
  const field = html('input', {
    id: `${section.id}-field`,
    placeholder: panel.placeholder,
    autocapitalize: 'off',
    spellcheck: 'false',
    'aria-describedby': error.id,
  });

  function showError(message: string): void {
    error.textContent = message;
    field.setAttribute('aria-invalid', String(message !== ''));
  }

  const { setting } = panel;
  const choices = setting?.choices.map((choice) => html('option', {}, `${choice}`)) ?? [];
  const select = html('select', {}, ...choices);
  select.value = `${setting?.value()}`;

  const draw = (): void => stage.replaceChildren(...panel.draw());

  function perform(action: () => string): void {
    const { top } = form.getBoundingClientRect();
    const { content } = panel;
    try {
      content?.read(field.value);
      const before = content?.write();
      status.textContent = action();
      if (content && content.write() !== before) field.value = content.write();
      showError('');
      draw();
      revealChanges(stage);
    } catch (failure) {
      if (!(failure instanceof InvalidInput)) throw failure;
      status.textContent = '';
      showError(failure.message);
    }
    select.value = `${setting?.value()}`;
    // On a phone, a picture above the controls may have changed its height. The controls must stay
    // where they are, or a second tap would hit another button.
    scrollBy(0, form.getBoundingClientRect().top - top);
  }

  const fieldButtons = Object.entries(panel.withField).map(([label, action]) =>
    button(label, ({ detail: clicks }) => {
      // The first click of a double click has already emptied the field.
      if (clicks > 1 && field.value === '') return;
      perform(() => {
        const outcome = action(field.value.trim());
        if (!panel.content) field.value = '';
        return outcome;
      });
    }),
  );
  fieldButtons[0].type = 'submit';
  const others: HTMLElement[] = Object.entries(panel.others).map(([label, action]) =>
    button(label, () => perform(action)),
  );
  if (setting) {
    select.addEventListener('change', () => perform(() => setting.change(Number(select.value))));
    others.push(html('label', { class: 'check' }, setting.label, select));
  }

  const form = html(
    'form',
    // Otherwise, going back to the page would restore old choices without telling the panel.
    { autocomplete: 'off' },
    html('label', { for: field.id }, panel.label),
    html('div', { class: 'entry' }, field, ...fieldButtons),
    html('div', { class: 'buttons' }, ...others),
    // Messages come last, so that they never move a control.
    html('div', { class: 'messages' }, error, status),
  );
  form.addEventListener('submit', (event) => event.preventDefault());
  field.addEventListener('input', () => showError(''));
  find('.intro', section).append(form);
  field.value = panel.content?.write() ?? '';
  draw();
}

/** Scrolls each picture sideways, so that what has changed in it is in the middle. */
function revealChanges(stage: HTMLElement): void {
  for (const picture of stage.querySelectorAll('.scroller')) {
    const change = picture.querySelector('.focus') ?? picture.querySelector('.moved');
    if (!change) continue;
    const [box, frame] = [change, picture].map((element) => element.getBoundingClientRect());
    picture.scrollLeft += box.left + box.width / 2 - (frame.left + frame.width / 2);
  }
}

/** Reads a list of whole numbers that fit in a drawn node. */
export function readNumbers(text: string): number[] {
  const words = splitList(text);
  if (words.length === 0) throw new InvalidInput('Type a number first.');
  return words.map((word) => {
    const value = Number(readNumber(word));
    if (Number.isInteger(value) && value >= -99 && value <= 999) return value;
    throw new InvalidInput(`${quote(word)} is not a whole number from -99 to 999.`);
  });
}

export function checkRoom(size: number, limit: number): void {
  if (size > limit)
    throw new InvalidInput(`The drawing has room for ${limit} values. Remove some first.`);
}

/** Returns a number from 1 to 99 that `taken` does not have. */
export function randomNumber(taken: { has(value: number): boolean }): number {
  const free = Array.from({ length: 99 }, (_, at) => at + 1).filter((value) => !taken.has(value));
  return free[Math.floor(Math.random() * free.length)];
}
