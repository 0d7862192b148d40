import { diffTrees, TreeSet } from '@sortkit/tree';
import { inspectTree, type NodeSnapshot } from '@sortkit/tree/inspect';
import { html } from '../dom.js';
import { checkRoom, randomNumber, readNumbers, startPanel } from './controls.js';
import { figure, legend } from './figure.js';
import { InvalidInput } from './invalid-input.js';
import { treePicture, type Drawn } from './tree-picture.js';

const ROOM = 40;
const OPENING = [50, 24, 71, 13, 37, 62, 88, 5, 30, 44, 95, 58, 41, 19, 80, 66];
const OPENING_NODE_SIZE = 4;

export function startTree(section: HTMLElement): void {
  let textbook = grow(OPENING, 1);
  let withBlocks = grow(OPENING, OPENING_NODE_SIZE);
  let nodeSize = OPENING_NODE_SIZE;
  /** Clones share their nodes, so keeping one for each step costs little. */
  const past: { textbook: TreeSet<number>; withBlocks: TreeSet<number>; nodeSize: number }[] = [];
  let drawn = textbook.clone();

  function remember(): void {
    past.push({ textbook: textbook.clone(), withBlocks: withBlocks.clone(), nodeSize });
  }

  function change(edit: (set: TreeSet<number>) => void): void {
    remember();
    edit(textbook);
    edit(withBlocks);
  }

  function undo(): string {
    const step = past.pop();
    if (!step) return 'There is nothing to undo.';
    const changes = [...diffTrees(textbook, step.textbook)];
    ({ textbook, withBlocks, nodeSize } = step);
    if (changes.length === 0) return `Undone: the node size is ${nodeSize} again.`;
    // One step either adds or removes, so all the changes are of the same kind.
    const verb = changes[0].change === 'added' ? 'restored' : 'removed';
    return `Undone: ${verb} ${changes.map(({ key }) => key).join(', ')}.`;
  }

  function draw(): Node[] {
    const changes = [...diffTrees(drawn, textbook)];
    drawn = textbook.clone();
    const added = new Set(changes.filter(({ change }) => change === 'added').map(({ key }) => key));
    // For a removed key, show the place where it was.
    const changed = changes.at(-1)?.key;
    const focus = changed === undefined ? undefined : (textbook.floor(changed) ?? textbook.first());
    const chips = changes.map(({ change, key }) =>
      html('li', { class: change }, `${change} ${key}`),
    );
    return [
      drawSet(textbook, added, focus),
      drawSet(withBlocks, added, focus),
      figure(
        'diffTrees(before, after)',
        chips.length > 0 ? 'the last step' : 'no change',
        html('ol', { class: 'chips' }, ...chips),
      ),
      legend({
        black: 'black nodes are square',
        red: 'red nodes are round',
        moved: 'added by the last step',
      }),
    ];
  }

  function add(values: number[]): string {
    const fresh = [...new Set(values)].filter((value) => !textbook.has(value));
    if (fresh.length === 0) return 'Nothing was added, because a set holds each value only once.';
    checkRoom(textbook.size + fresh.length, ROOM);
    change((set) => fresh.forEach((value) => set.add(value)));
    return `Added ${fresh.join(', ')}.`;
  }

  function remove(values: number[]): string {
    const missing = values.find((value) => !textbook.has(value));
    if (missing !== undefined)
      throw new InvalidInput(`There is no ${missing} in the tree to remove.`);
    change((set) => values.forEach((value) => set.delete(value)));
    return `Removed ${[...new Set(values)].join(', ')}.`;
  }

  startPanel(section, {
    label: 'Numbers',
    placeholder: 'such as 7, 8',
    withField: {
      Add: (text) => add(readNumbers(text)),
      Remove: (text) => remove(readNumbers(text)),
    },
    others: {
      'Add random': () => add([randomNumber(textbook)]),
      Undo: undo,
      Clear() {
        if (!textbook.isEmpty()) change((set) => set.clear());
        return 'Cleared.';
      },
    },
    setting: {
      label: 'Node size',
      choices: [2, 3, 4, 6, 8],
      value: () => nodeSize,
      change(size) {
        remember();
        nodeSize = size;
        withBlocks = new TreeSet(textbook, { nodeSize });
        return `Rebuilt with up to ${nodeSize} keys in a node.`;
      },
    },
    draw,
  });
}

/** Adds the values one by one, as a visitor would. A tree that is built in one call has a different shape. */
function grow(values: number[], nodeSize: number): TreeSet<number> {
  const set = new TreeSet<number>({ nodeSize });
  for (const value of values) set.add(value);
  return set;
}

function drawSet(set: TreeSet<number>, marked: ReadonlySet<number>, focus?: number): HTMLElement {
  const { root, nodeSize, height, blackHeight } = inspectTree(set);
  return figure(
    `new TreeSet({ nodeSize: ${nodeSize} })`,
    `height ${height}, black height ${blackHeight}`,
    treePicture(toDrawn(root, focus), `The tree with node size ${nodeSize}`, marked),
  );
}

function toDrawn(node: NodeSnapshot<number, number> | null, focus?: number): Drawn | undefined {
  if (!node) return undefined;
  return {
    keys: node.keys,
    look: node.color,
    isFocus: node.keys.some((key) => key === focus),
    left: toDrawn(node.left, focus),
    right: toDrawn(node.right, focus),
  };
}
