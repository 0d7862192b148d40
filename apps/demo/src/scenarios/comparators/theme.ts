import { facts, table } from '../../report/blocks.js';
import { scenario, type Theme } from '../scenario.js';
import * as brokenComparators from './broken-comparators.js';
import * as chainedNames from './chained-names.js';
import * as comparatorParameters from './comparator-parameters.js';
import * as descendingList from './descending-list.js';
import * as nulls from './nulls.js';
import * as priceTies from './price-ties.js';
import * as products from './products.js';
import * as salaries from './salaries.js';

export const comparators: Theme = {
  title: 'Comparators',
  scenarios: [
    scenario({
      id: 'descending-list',
      title: 'A list, descending',
      lesson: 'The same comparator works with sorts, queues and trees.',
      code: descendingList,
      show: (sorted, given) => [facts({ Given: given, Sorted: sorted })],
    }),
    scenario({
      id: 'chained-names',
      title: 'First name, then last',
      lesson: 'chain calls the next comparator only if the previous one finds the items equal.',
      code: chainedNames,
      show: (sorted, names) => [
        facts({ Given: names.map((name) => name.join(' ')), Sorted: sorted }),
      ],
    }),
    scenario({
      id: 'comparator-parameters',
      title: 'Comparators with parameters',
      lesson:
        'To configure a comparator, write a function that returns one. You do not need a class.',
      code: comparatorParameters,
      show: (result, { discount }) => [
        facts({
          'Shortest first': result.shortestFirst,
          'Longest first': result.longestFirst,
          'Case-sensitive': result.caseSensitive,
          'Ignoring case': result.ignoringCase,
        }),
        table(['Product', `Price at ${discount * 100}% off`], result.discounted),
      ],
    }),
    scenario({
      id: 'nulls',
      title: 'Where null goes',
      lesson: 'Natural order throws an error for null. Use nullsFirst or nullsLast to place it.',
      code: nulls,
      show: (result, { word }) => [
        facts({
          [`nullsFirst()(null, '${word}')`]: result.nullsFirst,
          [`nullsLast()(null, '${word}')`]: result.nullsLast,
          'A queue with nullsFirst': result.queue.map(String),
          'With natural order': result.naturalOrder,
        }),
      ],
    }),
    scenario({
      id: 'salaries',
      title: 'Sorting by a key',
      lesson:
        'sortBy takes a key function instead of a comparator, and calls it once for each item.',
      code: salaries,
      show: (names, pay) => [
        table(
          ['Name', 'Salary'],
          names.map((name) => [name, pay[name]]),
        ),
      ],
    }),
    scenario({
      id: 'products',
      title: 'Two keys, two directions',
      lesson: 'Each key has its own direction: price ascending, then quantity descending.',
      code: products,
      show: (names, rows) => [
        table(
          ['Product', 'Price', 'Quantity'],
          names.flatMap((name) => rows.filter((row) => row[0] === name)),
        ),
      ],
    }),
    scenario({
      id: 'price-ties',
      title: 'Breaking ties',
      lesson: 'Items with equal prices leave a queue in any order, unless you add a second key.',
      code: priceTies,
      show: ({ byPrice, byPriceThenName }) => [
        facts({ 'By price': byPrice, 'By price, then name': byPriceThenName }),
      ],
    }),
    scenario({
      id: 'broken-comparators',
      title: 'Three broken comparators',
      lesson: 'findComparatorFault names the rule that a comparator breaks, and shows where.',
      code: brokenComparators,
      show: (_, samples) =>
        brokenComparators
          .diagnose(samples)
          .map(([name, fault]) =>
            facts({ Comparator: name, Breaks: fault?.rule, Why: fault?.message }),
          ),
    }),
  ],
};
