import { expect, it } from 'vitest';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { NBIT } from '../../scene/nodes/nodeBits';
import { addObject } from '../../scene/testing/scenes';
import { listRows } from './listRows';

function rowsOf(wanted: string | null, folded = '') {
  const doc = new BaseDocument();
  const a = addObject(doc, 'a');
  addObject(addObject(a, 'b'), 'cx');
  addObject(a, 'd');
  addObject(a, 'ex');
  const hidden = addObject(addObject(doc, 'f'), 'g');
  hidden.changeNBit(NBIT.OHIDE, 'set');
  addObject(hidden, 'hx');
  addObject(doc, 'ix');
  const { objects, depths, positions, childCounts } = listRows(
    doc,
    wanted ? (object) => object.getName().includes(wanted) : null,
    (object) => object.getName() !== folded,
  );
  return objects
    .map(
      (object, row) =>
        `${'-'.repeat(depths[row])}${object.getName()} ${positions[row]}/${childCounts.get(object.getUp())}`,
    )
    .join(', ');
}

it.each([
  [null, '', 'a 1/3, -b 1/3, --cx 1/1, -d 2/3, -ex 3/3, f 2/3, ix 3/3'],
  [null, 'a', 'a 1/3, f 2/3, ix 3/3'],
  ['x', '', 'a 1/2, -b 1/2, --cx 1/1, -ex 2/2, ix 2/2'],
  ['x', 'b', 'a 1/2, -b 1/2, -ex 2/2, ix 2/2'],
  ['c', 'a', 'a 1/1'],
])('lists the rows for the filter %s with "%s" folded', (wanted, folded, rows) => {
  expect(rowsOf(wanted, folded)).toBe(rows);
});
