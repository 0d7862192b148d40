import { quote } from '../../report/format.js';
import { button, find, html } from '../dom.js';
import { readNumber, splitList } from './read-list.js';

/** Input that a panel turns down. Its message is shown beside the field. */
export class Refusal extends Error {}

/** Does something with the text in the field, and says what happened. */
type Action = (text: string) => string;

interface Panel {
  label: string;
  placeholder: string;
  /** Buttons that use the field. Enter presses the first. */
  withField: Record<string, Action>;
  /** A text that the field keeps, to be edited. Without it, those buttons empty the field. */
  text?(): string;
  /** Buttons that do not. */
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

  function draw(): void {
    select.value = `${setting?.value()}`;
    stage.replaceChildren(...panel.draw());
  }

  function perform(action: () => string): void {
    const text = panel.text?.();
    try {
      status.textContent = action();
      if (panel.text && panel.text() !== text) field.value = panel.text();
      showError('');
      draw();
      revealChanges(stage);
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      status.textContent = '';
      showError(refusal.message);
    }
  }

  const fieldButtons = Object.entries(panel.withField).map(([label, action]) =>
    button(label, ({ detail: clicks }) => {
      // The first click of a double click has used the text up.
      if (clicks > 1 && field.value === '') return;
      perform(() => {
        const outcome = action(field.value.trim());
        if (!panel.text) field.value = '';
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
    // Else Back would put old choices into the controls, which the panel knows nothing of.
    { autocomplete: 'off' },
    html('label', { for: field.id }, panel.label),
    html('div', { class: 'entry' }, field, ...fieldButtons),
    error,
    html('div', { class: 'buttons' }, ...others),
    status,
  );
  form.addEventListener('submit', (event) => event.preventDefault());
  field.addEventListener('input', () => showError(''));
  find('.intro', section).append(form);
  field.value = panel.text?.() ?? '';
  draw();
}

/** Scrolls each picture to what has changed in it, and the page to the first. */
function revealChanges(stage: HTMLElement): void {
  const changes = [...stage.querySelectorAll('.scroller')].flatMap((picture) => {
    const change = picture.querySelector('.mark, .moved');
    if (!change) return [];
    const [box, frame] = [change, picture].map((element) => element.getBoundingClientRect());
    picture.scrollLeft += box.left + box.width / 2 - (frame.left + frame.width / 2);
    return [change];
  });
  changes[0]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Whole numbers that fit in a drawn node. */
export function readNumbers(text: string): number[] {
  const words = splitList(text);
  if (words.length === 0) throw new Refusal('Type a number first.');
  return words.map((word) => {
    const value = Number(readNumber(word));
    if (Number.isInteger(value) && value >= -99 && value <= 999) return value;
    throw new Refusal(`${quote(word)} is not a whole number from -99 to 999.`);
  });
}

export function checkRoom(size: number, limit: number): void {
  if (size > limit)
    throw new Refusal(`The drawing has room for ${limit} values. Remove some first.`);
}

/** A number from 1 to 99 that `taken` does not have. */
export function randomNumber(taken: { has(value: number): boolean }): number {
  const free = Array.from({ length: 99 }, (_, at) => at + 1).filter((value) => !taken.has(value));
  return free[Math.floor(Math.random() * free.length)];
}
