import { isNumericColumn, type Block, type Value } from '../../report/blocks.js';
import { formatNumber } from '../../report/format.js';
import { html, scroller } from '../dom.js';
import { mazePicture } from '../maze/picture.js';

export function drawBlock(block: Block): HTMLElement {
  switch (block.kind) {
    case 'note':
      return html('p', {}, block.text);
    case 'facts': {
      const rows = block.rows.flatMap(([label, value]) => [
        html('dt', {}, label),
        html('dd', {}, drawValue(value)),
      ]);
      return html('dl', { class: 'facts' }, ...rows);
    }
    case 'table':
      return scroller('Table', drawTable(block.head, block.rows));
    case 'mazes': {
      const figures = block.mazes.map((maze) =>
        html('figure', {}, html('figcaption', {}, maze.caption), mazePicture(maze)),
      );
      return html('div', { class: 'mazes' }, ...figures);
    }
  }
}

function drawTable(head: string[], rows: Value[][]): HTMLElement {
  const drawRow = (tag: 'th' | 'td', row: Value[]): HTMLElement =>
    html(
      'tr',
      {},
      ...row.map((value, column) =>
        html(
          tag,
          { class: isNumericColumn(rows, column) ? 'number' : undefined },
          drawValue(value),
        ),
      ),
    );
  return html(
    'table',
    {},
    html('thead', {}, drawRow('th', head)),
    html('tbody', {}, ...rows.map((row) => drawRow('td', row))),
  );
}

function drawValue(value: Value): Node | string {
  if (!Array.isArray(value)) return typeof value === 'number' ? formatNumber(value) : value;
  return html('ol', { class: 'sequence' }, ...value.map((item) => html('li', {}, `${item}`)));
}
