import fc from 'fast-check';
import { ColorA, colorAType } from '../../types/ColorA';
import { DateTime, dateTimeType } from '../../types/DateTime';
import { Gradient, GRADIENT_INTERPOLATIONS, gradientType } from '../../types/Gradient';
import { ObjectList, objectListType } from '../../types/ObjectList';
import { Spline, SPLINE_INTERPOLATIONS, splineType } from '../../types/Spline';
import { BaseContainer } from '../BaseContainer';
import { BaseLink } from '../BaseLink';
import { BaseTime } from '../BaseTime';
import { plainType } from '../basicTypes';
import { Filename } from '../Filename';
import { GeData } from '../GeData';
import { Matrix } from '../Matrix';
import { Vector } from '../Vector';

export const SEEDED = { seed: 20240309, numRuns: 200 };

const real = fc.double({ noNaN: true });
const modest = fc.integer({ min: -1000, max: 1000 }).map((whole) => whole / 100);
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom('\ud800', '\ufeffa', '__proto__'),
);
const vector = (part) => fc.tuple(part, part, part).map((parts) => new Vector(...parts));
const point = fc.record({ x: modest, y: modest });
const link = fc.nat(9).map((marker) => new BaseLink(marker));

export const anySpline = fc
  .array(
    fc.record({
      position: point,
      tangentLeft: point,
      tangentRight: point,
      interpolation: fc.constantFrom(...SPLINE_INTERPOLATIONS),
    }),
  )
  .map((knots) => new Spline(knots));

const leaf = fc.oneof(
  fc.constantFrom(GeData.NIL, GeData.TRISTATE),
  fc.integer().map(GeData.int32),
  fc.bigInt().map(GeData.int64),
  fc.double().map(GeData.float),
  text.map(GeData.string),
  text.map((path) => GeData.filename(new Filename(path))),
  vector(real).map(GeData.vector),
  fc.array(real, { minLength: 12, maxLength: 12 }).map((all) => GeData.matrix(new Matrix(all))),
  fc
    .tuple(fc.integer(), fc.integer({ min: 1 }))
    .map((terms) => GeData.time(new BaseTime(...terms))),
  fc.uuid().map(GeData.uuid),
  fc.uint8Array().map(GeData.memory),
  link.map(GeData.link),
  link.map(GeData.marker),
  fc.dictionary(text, fc.boolean()).map((record) => GeData.of(plainType, { ...record })),
  text.map((plain) => GeData.readTagged('com.example.absent', plain)),
  fc.tuple(vector(real), real).map((parts) => GeData.of(colorAType, ColorA.fromRgb(...parts))),
  fc
    .integer()
    .map((seconds) => GeData.of(dateTimeType, DateTime.fromDate(new Date(seconds * 1000)))),
  anySpline.map((spline) => GeData.of(splineType, spline)),
  fc
    .array(
      fc.record({
        position: modest,
        color: vector(modest),
        alpha: modest,
        interpolation: fc.constantFrom(...GRADIENT_INTERPOLATIONS),
      }),
    )
    .map((knots) => GeData.of(gradientType, new Gradient(knots))),
  fc
    .array(fc.record({ link, flags: fc.integer() }))
    .map((entries) => GeData.of(objectListType, new ObjectList(entries))),
);

const containerOf = (data) =>
  fc
    .tuple(fc.integer(), fc.array(fc.tuple(fc.nat(5), data), { maxLength: 6 }))
    .map(([ownId, entries]) => {
      const container = new BaseContainer(ownId);
      for (const entry of entries) container.insData(...entry);
      return container;
    });

/** A value of any type that is saved. */
export const anyData = fc.oneof(
  { arbitrary: leaf, weight: 6 },
  { arbitrary: containerOf(leaf).map(GeData.container), weight: 1 },
);
export const anyContainer = containerOf(anyData);
