import { TreeSet } from '@sortkit/tree';
import { inspectTree, type NodeSnapshot } from '@sortkit/tree/inspect';
import { checkRoom, randomNumber, readNumbers, Refusal, startPanel } from './controls.js';
import { figure, legend } from './figure.js';
import { treePicture, type Drawn } from './tree-picture.js';

const ROOM = 40;
const OPENING = [50, 24, 71, 13, 37, 62, 88, 5, 30, 44, 95, 58, 41, 19, 80, 66];
const OPENING_RUN = 4;

export function startTree(section: HTMLElement): void {
  const textbook = grow(OPENING, 1);
  let withRuns = grow(OPENING, OPENING_RUN);

  function add(values: number[]): string {
    const fresh = [...new Set(values)].filter((value) => !textbook.has(value));
    if (fresh.length === 0) return 'Already there: a set holds each value once.';
    checkRoom(textbook.size + fresh.length, ROOM);
    for (const set of [textbook, withRuns]) for (const value of fresh) set.add(value);
    return `Added ${fresh.join(', ')}.`;
  }

  function remove(values: number[]): string {
    const missing = values.find((value) => !textbook.has(value));
    if (missing !== undefined) throw new Refusal(`There is no ${missing} in the tree to remove.`);
    for (const set of [textbook, withRuns]) for (const value of values) set.delete(value);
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
      Clear() {
        textbook.clear();
        withRuns.clear();
        return 'Cleared.';
      },
    },
    setting: {
      label: 'Run length',
      choices: [2, 3, 4, 6, 8],
      initial: OPENING_RUN,
      change(nodeSize) {
        withRuns = new TreeSet(textbook, { nodeSize });
        return `Rebuilt with up to ${nodeSize} keys in a node.`;
      },
    },
    draw: () => [
      drawSet(textbook),
      drawSet(withRuns),
      legend({ black: 'black nodes are square', red: 'red nodes are round' }),
    ],
  });
}

/** Adds the values one by one, as a visitor would; a tree built at once has another shape. */
function grow(values: number[], nodeSize: number): TreeSet<number> {
  const set = new TreeSet<number>({ nodeSize });
  for (const value of values) set.add(value);
  return set;
}

function drawSet(set: TreeSet<number>): HTMLElement {
  const { root, nodeSize, height, blackHeight } = inspectTree(set);
  return figure(
    `new TreeSet({ nodeSize: ${nodeSize} })`,
    `height ${height}, black height ${blackHeight}`,
    treePicture(toDrawn(root), `The tree of node size ${nodeSize}`),
  );
}

function toDrawn(node: NodeSnapshot<number, number> | null): Drawn | undefined {
  if (!node) return undefined;
  return {
    keys: node.keys,
    look: node.color,
    left: toDrawn(node.left),
    right: toDrawn(node.right),
  };
}
