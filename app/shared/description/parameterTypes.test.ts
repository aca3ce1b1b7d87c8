import { expect, test } from 'vitest';
import { BaseContainer } from '../data/BaseContainer';
import { BaseTime } from '../data/BaseTime';
import { GeData } from '../data/GeData';
import { Matrix } from '../data/Matrix';
import '../scene/Texture';
import { ColorA, colorAType } from '../types/ColorA';
import { constrain } from './constrain';
import { DescEntry } from './DescEntry';
import { DescID, descLevel } from './DescID';
import * as ids from './descriptionIds';
import { findParameterType } from './parameterTypes';

const entryOf = (dtype) => new DescEntry(new DescID(descLevel(1, dtype)), new BaseContainer());

test('every parameter type id has a type', () => {
  const lacking = Object.entries(ids).filter(
    ([name, id]) => /^(DTYPE_|CUSTOMDATATYPE_|DATETIME_DATA)/.test(name) && !findParameterType(id),
  );
  expect(lacking).toEqual([]);
});

test('a matrix has axes as channels, and they have components', () => {
  const y = entryOf(ids.DTYPE_MATRIX).channels[0].channels[1];
  const moved = y.writeInto(GeData.matrix(Matrix.IDENTITY), GeData.float(4));
  expect([y.key, moved.getMatrix().off.y]).toEqual(['p1.off.y', 4]);
});

test('alpha and time are held to their limits', () => {
  const color = constrain(entryOf(ids.DTYPE_COLORA), GeData.of(colorAType, new ColorA(2, 0, 0, 3)));
  expect(color.write()).toEqual([2, 0, 0, 1]);
  const time = entryOf(ids.DTYPE_TIME);
  time.settings.setFloat(ids.DESC_MIN, 0.5);
  time.settings.setTime(ids.DESC_MAX, new BaseTime(2, 1));
  const held = (seconds) =>
    constrain(time, GeData.time(BaseTime.fromSeconds(seconds)))
      .getTime()
      .get();
  expect([0, 1, 3].map(held)).toEqual([0.5, 1, 2]);
});
