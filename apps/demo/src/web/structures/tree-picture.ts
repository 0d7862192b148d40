import { html, scroller, svg } from '../dom.js';

/** A node to draw, with the nodes below it. */
export interface Drawn {
  keys: readonly number[];
  /** The node's CSS class. A black node is square, and all others are round. */
  look: 'red' | 'black' | 'plain' | 'moved';
  /** Whether a picture that is too wide should scroll to this node. */
  isFocus?: boolean;
  left?: Drawn;
  right?: Drawn;
}

const MIN_KEY_WIDTH = 32;
const DIGIT_WIDTH = 14;
const NODE_HEIGHT = 32;
const LEVEL_HEIGHT = 54;
/** The distance between consecutive nodes. They are on different levels, so their columns may overlap. */
const STEP = 27;
const GAP = 10;
const MARK_INSET = 4;
const MARGIN = 4;
/** A wide tree shrinks this far to fit, and then scrolls. */
const MIN_SCALE = 0.8;

export function treePicture(
  root: Drawn | undefined,
  name: string,
  marked?: ReadonlySet<number>,
): HTMLElement {
  if (!root) return html('p', { class: 'empty' }, 'Empty');
  const edges: SVGElement[] = [];
  const nodes: SVGElement[] = [];
  const levelEnds: number[] = [];
  let lastX = -Infinity;

  // Places the nodes in sorted order, each to the right of the previous one and of its level's last node.
  function place(node: Drawn, depth: number): [x: number, y: number] {
    const left = node.left && place(node.left, depth + 1);
    const half = widthOf(node.keys) / 2;
    // A node with several keys pushes its neighbours aside by half of its extra width.
    const extra = (half - MIN_KEY_WIDTH / 2) / 2;
    const levelStart = depth in levelEnds ? levelEnds[depth] + GAP : MARGIN;
    const x = Math.max(lastX + STEP + extra, levelStart + half);
    const y = MARGIN + NODE_HEIGHT / 2 + depth * LEVEL_HEIGHT;
    lastX = x + extra;
    levelEnds[depth] = x + half;
    nodes.push(drawNode(node, x - half, y, marked));
    const right = node.right && place(node.right, depth + 1);
    for (const child of [left, right]) {
      if (child) edges.push(svg('line', { x1: x, y1: y, x2: child[0], y2: child[1] }));
    }
    return [x, y];
  }
  place(root, 0);

  const width = Math.max(...levelEnds) + MARGIN;
  const height = (levelEnds.length - 1) * LEVEL_HEIGHT + NODE_HEIGHT + 2 * MARGIN;
  const picture = svg(
    'svg',
    {
      class: 'tree-picture',
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      'aria-label': describe(root),
    },
    ...edges,
    ...nodes,
  );
  picture.style.maxWidth = `${width}px`;
  picture.style.minWidth = `${width * MIN_SCALE}px`;
  return scroller(name, picture);
}

function widthOf(keys: readonly number[]): number {
  return keys.reduce((sum, key) => sum + Math.max(MIN_KEY_WIDTH, `${key}`.length * DIGIT_WIDTH), 0);
}

function drawNode(
  { keys, look, isFocus }: Drawn,
  left: number,
  y: number,
  marked?: ReadonlySet<number>,
): SVGElement {
  return svg(
    'g',
    { class: `node ${look}${isFocus ? ' focus' : ''}` },
    svg('rect', {
      x: left,
      y: y - NODE_HEIGHT / 2,
      width: widthOf(keys),
      height: NODE_HEIGHT,
      rx: look === 'black' ? 4 : NODE_HEIGHT / 2,
    }),
    ...keys.flatMap((key, at) => {
      const [start, width] = [left + widthOf(keys.slice(0, at)), widthOf([key])];
      const [top, height] = [y - NODE_HEIGHT / 2 + MARK_INSET, NODE_HEIGHT - 2 * MARK_INSET];
      const divider = svg('path', { d: `M${start} ${top}v${height}` });
      const box = { x: start + MARK_INSET / 2, y: top, width: width - MARK_INSET, height };
      return [
        ...(at > 0 ? [divider] : []),
        ...(marked?.has(key) ? [svg('rect', { class: 'mark', ...box, rx: height / 2 })] : []),
        svg('text', { x: start + width / 2, y }, `${key}`),
      ];
    }),
  );
}

/** The tree in words, for a screen reader. */
function describe({ keys, look, left, right }: Drawn): string {
  const own = `${keys.join(' ')}${look === 'plain' ? '' : ` ${look}`}`;
  const below = [left && `left: ${describe(left)}`, right && `right: ${describe(right)}`];
  return left || right ? `${own} (${below.filter(Boolean).join('; ')})` : own;
}
