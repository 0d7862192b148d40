import { dsvFormat } from 'd3-dsv';
import { countOf } from '../report/format.js';
import { LineError } from './input-error.js';

/** What may part columns. The first of them that a line holds is taken for its separator. */
const SEPARATORS = { '\t': 'tabs', ';': 'semicolons', ',': 'commas', '|': 'bars', ' ': 'spaces' };

type Separator = keyof typeof SEPARATORS;

/** What parts the columns of a line; `undefined` if it has only one. */
export function separatorOf(line: string): Separator | undefined {
  const bare = line.replace(/"[^"]*"/g, '"').replace(/^ +| +$/g, '');
  return (Object.keys(SEPARATORS) as Separator[]).find((separator) => bare.includes(separator));
}

function split(line: string, separator: Separator | undefined): string[] {
  const text = separator === ' ' ? line.trim() : line;
  if (!separator) return [text];
  const fields = text.includes('"')
    ? dsvFormat(separator).parseRows(text)[0]
    : text.split(separator);
  return separator === ' ' ? fields.filter((field) => field !== '') : fields;
}

/**
 * Gives a function from each line of a file, in turn, to its field in `column`, counted from 1.
 * The first line sets the separator and the number of columns. An empty row gives `undefined`.
 */
export function columnReader(column: number): (line: string) => string | undefined {
  let first: { separator: Separator | undefined; count: number } | undefined;
  return (line) => {
    const separator = first ? first.separator : separatorOf(line);
    const fields = split(line, separator ?? separatorOf(line));
    if (fields.every((field) => field.trim() === '')) return undefined;
    first ??= { separator, count: fields.length };
    if (fields.length !== first.count || fields.length < column) {
      const by = separator ? `, parted by ${SEPARATORS[separator]}` : '';
      const fault =
        fields.length === first.count
          ? `so there is no column ${column}; if it is a title, remove it`
          : `and the first has ${first.count}; remove any title, and give all lines the same columns`;
      throw new LineError(`this line has ${countOf(fields.length, 'column')}${by}, ${fault}`);
    }
    const field = fields[column - 1].trim();
    if (field === '') throw new LineError(`column ${column} is empty; fill it, or remove the line`);
    return field;
  };
}
