import { naturalOrder } from '@sortkit/compare';
import { nthElement, smallest, stableSort, unstableSort } from '@sortkit/sort';
import { countOf, quote } from '../../report/format.js';
import { html } from '../dom.js';
import { checkRoom, startPanel } from './controls.js';
import { figure, legend } from './figure.js';
import { InvalidInput } from './invalid-input.js';
import { joinList, readNumber, splitList } from './read-list.js';

const ROOM = 60;
const LONGEST = 20;
/** Up to this many items, the sorts and `nthElement` all use insertion sort. */
const FEW = 12;
const OPENING =
  'grape fig lime oat tangerine olive kiwi cucumber melon pea yam banana pear cherry nut apricot leek spinach carrot pineapple';
const OPENING_COUNT = 3;

interface Item {
  text: string;
  key: number | bigint;
  /** The item's position in the original list, counting from 1. */
  place: number;
}

// This does not use `comparing`, with which even `unstableSort` sorts a short list stably.
const byKey = (a: Item, b: Item): number => naturalOrder(a.key, b.key);

/** Returns the first item that is not a number. If there is one, all items are sorted by length. */
const wordAmong = (texts: string[]): string | undefined =>
  texts.find((text) => readNumber(text) === undefined);

function itemsOf(texts: string[]): Item[] {
  const byValue = wordAmong(texts) === undefined;
  return texts.map((text, at) => ({
    text,
    key: byValue ? readNumber(text)! : [...text].length,
    place: at + 1,
  }));
}

function readTexts(list: string): string[] {
  const texts = splitList(list);
  if (texts.length === 0) throw new InvalidInput('Type some words or numbers first.');
  checkRoom(texts.length, ROOM);
  const long = texts.find((text) => [...text].length > LONGEST);
  if (long) throw new InvalidInput(`${quote(long)} has more than ${LONGEST} characters.`);
  return texts;
}

export function startSorting(section: HTMLElement): void {
  let texts = readTexts(OPENING);
  let count = OPENING_COUNT;

  function basis(): string {
    const word = wordAmong(texts);
    return word === undefined ? 'by value' : `by length, because ${quote(word)} is not a number`;
  }

  function draw(): Node[] {
    const items = itemsOf(texts);
    const order = wordAmong(texts) === undefined ? 'byValue' : 'byLength';
    const stable = stableSort([...items], byKey);
    const unstable = unstableSort([...items], byKey);
    const isMoved = (item: Item, at: number): boolean => item !== stable[at];
    const moved = unstable.filter(isMoved).length;
    const split = [...items];
    const middle = items.length >> 1;
    const median = nthElement(split, middle, byKey);
    const isUnsorted = (item: Item, at: number): boolean => byKey(item, stable[at]) !== 0;
    return [
      figure('list', `# is the original position; items are compared ${basis()}`, row(items)),
      figure(`stableSort(list, ${order})`, 'equal items keep their order', row(stable)),
      figure(
        `unstableSort(list, ${order})`,
        moved > 0
          ? `${moved} items are in a different position`
          : `the same result here; it can differ only with equal items in a list of more than ${FEW}`,
        row(unstable, (item, at) => (isMoved(item, at) ? 'moved' : undefined)),
      ),
      figure(
        `smallest(list, ${count}, ${order})`,
        count < items.length ? 'the other items are not sorted' : 'this is the whole list',
        row(smallest(items, count, byKey)),
      ),
      figure(
        `nthElement(list, ${middle}, ${order})`,
        split.some(isUnsorted)
          ? 'no item before the median is larger, and no item after it is smaller'
          : items.length <= FEW
            ? `a list of up to ${FEW} items ends up fully sorted`
            : 'this list happened to end up fully sorted',
        row(split, (item, at) =>
          item === median ? 'chosen' : isUnsorted(item, at) ? 'unsorted' : undefined,
        ),
      ),
      legend({
        moved: 'not where the stable sort puts it',
        chosen: 'the median',
        unsorted: 'left unsorted',
      }),
    ];
  }

  startPanel(section, {
    label: 'Your list',
    placeholder: 'words or numbers',
    content: { read: (list) => void (texts = readTexts(list)), write: () => joinList(texts) },
    withField: { Sort: () => `Sorted ${countOf(texts.length, 'item')} ${basis()}.` },
    others: {
      Reverse() {
        texts.reverse();
        return `Reversed ${countOf(texts.length, 'item')}.`;
      },
    },
    setting: {
      label: 'Select',
      choices: [1, 3, 5, 10],
      value: () => count,
      change(value) {
        count = value;
        if (count < texts.length) return `Selected the smallest ${countOf(count, 'item')}.`;
        return `Selected the whole list, which has ${countOf(texts.length, 'item')}.`;
      },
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
      html('small', {}, `#${item.place}`),
    ),
  );
  return html('ol', { class: 'chips' }, ...chips);
}
