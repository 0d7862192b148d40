import { deepStrictEqual as same, strictEqual } from 'node:assert';
import { comparing } from '@sortkit/compare';
import { seededRandom } from '@sortkit/internal/testing';
import { test } from 'vitest';
import { TreeSet } from '../src/index.js';
import { verifyTree } from '../src/inspect.js';
import { NODE_SIZES } from './helpers/clone-model.js';

const byId = (a, b) => a.id - b.id;

test.each(NODE_SIZES)(
  'cursors follow a sorted array while keys are replaced, changed and reused, at nodeSize %s',
  (nodeSize) => {
    for (let seed = 0; seed < 12; seed++) {
      const random = seededRandom(seed);
      const span = [30, 900][seed % 2];
      const set = new TreeSet({ compare: seed % 3 ? byId : comparing(({ id }) => id), nodeSize });
      const [gte, lt] = seed < 6 ? [-Infinity, Infinity] : [span >> 2, span - (span >> 2)];
      const view = seed < 6 ? set : set.range({ gte: { id: gte }, lt: { id: lt } });
      const cursor = view.cursor();
      const model = new Map();
      const shown = () => [...model.values()].filter(({ id }) => id >= gte && id < lt).sort(byId);
      const add = (item) => (set.add(item), model.has(item.id) || model.set(item.id, item));
      const addOther = () => add({ id: random(span) });
      for (let i = 0; i < span; i++) addOther();

      for (let step = 0; step < 300; step++) {
        addOther();
        // The caller may modify an argument after the call has returned.
        const sought = { id: random(span) };
        let item = shown().find(({ id }) => id >= sought.id);
        cursor.seek(sought);
        sought.id = -1;
        strictEqual(cursor.key, item);
        if (!item) continue;

        const { id } = item;
        for (let left = random(4); left > 0; left--) {
          const dice = random(4);
          if (dice === 0) set.clone();
          if (dice === 1) addOther();
          if (dice < 2) continue;
          const old = item;
          model.set(id, (item = { id }));
          if (dice === 2) set.replace(item);
          else same([set.delete(old), set.add(item).size], [true, model.size]);
          strictEqual(cursor.key, item);
          old.id = random(span);
          add(old);
        }

        if (random(2)) {
          if (random(2)) item.id = random(3 * span) - span + 0.5;
          strictEqual(cursor.delete(), model.delete(id));
        } else {
          cursor.next();
        }
        // A modified key can make the ends of a range wrong, so in a view the cursor may be off by
        // one.
        if (view === set || item.id === id)
          strictEqual(
            cursor.key,
            shown().find((x) => x.id > id),
          );
        verifyTree(set);
        same(view.toArray(), shown());
      }
    }
  },
);
