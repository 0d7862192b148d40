import { nthElement, smallest, stableSort, unstableSort } from '@sortkit/sort';
import { countOf, quote } from '../../report/format.js';
import { html } from '../dom.js';
import { checkRoom, Refusal, startPanel } from './controls.js';
import { figure, legend } from './figure.js';

const ROOM = 60;
const LONGEST = 20;
const OPENING =
  'pear fig plum lime apple kiwi date mango yam melon nut grape leek pea lemon oat bean olive';
const OPENING_COUNT = 3;

interface Item {
  text: string;
  key: number;
  /** In the list as it was given, from 1. */
  place: number;
}

const byKey = (a: Item, b: Item): number => a.key - b.key;

const isNumber = (word: string): boolean => /^[+-]?\d+(\.\d+)?$/.test(word);

function readItems(text: string): Item[] {
  const words = text.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) throw new Refusal('Type some words or numbers first.');
  checkRoom(words.length, ROOM);
  const long = words.find((word) => [...word].length > LONGEST);
  if (long) throw new Refusal(`${quote(long)} has more than ${LONGEST} characters.`);
  const keyOf = words.every(isNumber) ? Number : (word: string): number => [...word].length;
  return words.map((word, at) => ({ text: word, key: keyOf(word), place: at + 1 }));
}

export function startSorting(section: HTMLElement): void {
  let items = readItems(OPENING);
  let count = OPENING_COUNT;

  function use(text: string): string {
    items = readItems(text);
    return `Sorted ${countOf(items.length, 'item')}.`;
  }

  function draw(): Node[] {
    const order = items.every(({ text }) => isNumber(text)) ? 'byValue' : 'byLength';
    const stable = stableSort([...items], byKey);
    const unstable = unstableSort([...items], byKey);
    const isMoved = (item: Item, at: number): boolean => item !== stable[at];
    const moved = unstable.filter(isMoved).length;
    const split = [...items];
    const middle = items.length >> 1;
    const median = nthElement(split, middle, byKey);
    return [
      figure('list', 'each with its place in it', row(items)),
      figure(`stableSort(list, ${order})`, 'ties keep their order', row(stable)),
      figure(
        `unstableSort(list, ${order})`,
        moved > 0 ? `${moved} are in another place` : 'the same this time, but that is no promise',
        row(unstable, (item, at) => (isMoved(item, at) ? 'moved' : undefined)),
      ),
      figure(
        `smallest(list, ${count}, ${order})`,
        'the rest is never sorted',
        row(smallest(items, count, byKey)),
      ),
      figure(
        `nthElement(list, ${middle}, ${order})`,
        'none before it is greater, and none after it less',
        row(split, (item) => (item === median ? 'chosen' : undefined)),
      ),
      legend({ moved: 'not where the stable sort puts it', chosen: 'the median' }),
    ];
  }

  startPanel(section, {
    label: 'Your list',
    placeholder: 'words or numbers',
    withField: { Sort: use },
    others: {
      Reverse: () =>
        use(
          items
            .map(({ text }) => text)
            .reverse()
            .join(' '),
        ),
    },
    setting: {
      label: 'Select',
      choices: [1, 3, 5, 10],
      initial: OPENING_COUNT,
      change: (value) => `Selected the least ${(count = value)}.`,
    },
    draw,
  });
}

function row(items: Item[], lookOf?: (item: Item, at: number) => string | undefined): HTMLElement {
  const chips = items.map((item, at) =>
    html(
      'li',
      { class: lookOf?.(item, at) },
      html('span', {}, item.text),
      ' ',
      html('small', {}, `${item.place}`),
    ),
  );
  return html('ol', { class: 'chips' }, ...chips);
}
