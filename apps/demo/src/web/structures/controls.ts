import { quote } from '../../report/format.js';
import { button, find, html } from '../dom.js';

/** Input that a panel turns down. Its message is shown beside the field. */
export class Refusal extends Error {}

/** Does something with the text in the field, and says what happened. */
type Action = (text: string) => string;

interface Panel {
  label: string;
  placeholder: string;
  /** Buttons that use the field. Enter presses the first. */
  withField: Record<string, Action>;
  /** Buttons that do not. */
  others: Record<string, () => string>;
  setting?: { label: string; choices: number[]; initial: number; change(value: number): string };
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
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    'aria-describedby': error.id,
  });

  function showError(message: string): void {
    error.textContent = message;
    field.setAttribute('aria-invalid', String(message !== ''));
  }

  function perform(action: () => string): void {
    try {
      status.textContent = action();
      showError('');
      stage.replaceChildren(...panel.draw());
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      status.textContent = '';
      showError(refusal.message);
    }
  }

  const fieldButtons = Object.entries(panel.withField).map(([label, action]) =>
    button(label, () =>
      perform(() => {
        const outcome = action(field.value.trim());
        field.value = '';
        return outcome;
      }),
    ),
  );
  fieldButtons[0].type = 'submit';
  const others: HTMLElement[] = Object.entries(panel.others).map(([label, action]) =>
    button(label, () => perform(action)),
  );
  if (panel.setting) {
    const { label, choices, initial, change } = panel.setting;
    const select = html('select', {}, ...choices.map((choice) => html('option', {}, `${choice}`)));
    select.value = `${initial}`;
    select.addEventListener('change', () => perform(() => change(Number(select.value))));
    others.push(html('label', { class: 'check' }, label, select));
  }

  const form = html(
    'form',
    {},
    html('label', { for: field.id }, panel.label),
    html('div', { class: 'entry' }, field, ...fieldButtons),
    error,
    html('div', { class: 'buttons' }, ...others),
    status,
  );
  form.addEventListener('submit', (event) => event.preventDefault());
  field.addEventListener('input', () => showError(''));
  find('.intro', section).append(form);
  stage.replaceChildren(...panel.draw());
}

/** Whole numbers that fit in a drawn node, parted by spaces or commas. */
export function readNumbers(text: string): number[] {
  const words = text.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) throw new Refusal('Type a number first.');
  return words.map((word) => {
    const value = Number(word);
    if (/^[+-]?\d+$/.test(word) && value >= -99 && value <= 999) return value;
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
