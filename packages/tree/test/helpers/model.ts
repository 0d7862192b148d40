import { TreeMap, TreeMultiMap, TreeMultiSet, TreeSet } from '../../src/index.js';

export const CLASSES = [TreeMap, TreeSet, TreeMultiMap, TreeMultiSet];

export const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

export const isMap = (Class) => Class === TreeMap || Class === TreeMultiMap;
export const isMulti = (Class) => Class === TreeMultiSet || Class === TreeMultiMap;

/** Adds to any of the four classes. */
export const addTo = (tree, key, value?) => (tree.set ?? tree.add).call(tree, key, value);

/** Any of the four classes, filled with `keys`. */
export const filled = (Class, keys, order?) =>
  new Class(isMap(Class) ? keys.map((key) => [key, key]) : keys, order);

/** The model of a tree: a sorted array with slow but obviously correct operations. */
export class Model {
  entries = [];
  arrivals = 0;

  constructor(
    public Class,
    public compare,
  ) {}

  /** Compares two entries. In the multi classes, equal keys are ordered by when they were added. */
  order(a, b) {
    return this.compare(a.key, b.key) || (isMulti(this.Class) ? a.arrival - b.arrival : 0);
  }

  add(key, value) {
    const tie = !isMulti(this.Class) && this.entries.find((e) => this.compare(e.key, key) === 0);
    if (tie) {
      tie.value = value;
    } else {
      const index = this.entries.filter((e) => this.compare(e.key, key) <= 0).length;
      this.entries.splice(index, 0, { key, value, arrival: this.arrivals++ });
    }
  }

  clone() {
    const copy = new Model(this.Class, this.compare);
    copy.entries = this.entries.map((entry) => ({ ...entry }));
    copy.arrivals = this.arrivals;
    return copy;
  }

  remove(...gone) {
    this.entries = this.entries.filter((entry) => !gone.includes(entry));
  }

  /** An entry as the collection returns it. */
  item = (entry) => entry && (isMap(this.Class) ? [entry.key, entry.value] : entry.key);

  /** The entries that are within all of the ranges, in the tree's order. */
  within(ranges) {
    return this.entries.filter(({ key }) =>
      ranges.every(
        ({ gt, gte, lt, lte, locate }) =>
          (locate === undefined || locate(key) === 0) &&
          (gt === undefined || this.compare(key, gt) > 0) &&
          (gte === undefined || this.compare(key, gte) >= 0) &&
          (lt === undefined || this.compare(key, lt) < 0) &&
          (lte === undefined || this.compare(key, lte) <= 0),
      ),
    );
  }
}
