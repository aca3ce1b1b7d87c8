import { BaseTime } from '../../../shared/data/BaseTime';
import { hexToColor, srgbToLinear } from '../../../shared/data/color';
import { Filename } from '../../../shared/data/Filename';
import { GeData } from '../../../shared/data/GeData';
import type { Plain } from '../../../shared/data/Plain';
import { Vector } from '../../../shared/data/Vector';
import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import * as ids from '../../../shared/description/descriptionIds';
import { compileFormula } from '../../../shared/formula/compileFormula';
import { compileVectorFormula } from '../../../shared/formula/compileVectorFormula';
import { normalizeTyping } from '../../../shared/formula/normalizeTyping';
import { PlinthError, refusal, withContext } from '../../../shared/PlinthError';
import { TEXTURE_FIELDS, textureType } from '../../../shared/scene/Texture';
import { ColorA, colorAType } from '../../../shared/types/ColorA';
import { DateTime, dateTimeType } from '../../../shared/types/DateTime';
import { splitAlpha } from '../../../shared/types/splitAlpha';
import { fromStoredPath } from '../../files/plinth/storedPaths';
import type { BaseDocument } from '../nodes/BaseDocument';
import { DOCUMENT } from './documentParameters';
import { linkAccepts } from './parameterAccess';
import { listWithBranches } from '../nodes/walk';

export interface TypedValueOptions {
  /** Where links find their targets. */
  readonly doc: BaseDocument;
  readonly locale?: string;
  /** What paths are relative to; by default the working folder. */
  readonly folder?: string;
}

/** From one node's value to its new one. `index` is the node's place among the `total` that are edited. */
export type ValueChange = (current: GeData, index: number, total: number) => GeData;

const TRUE_WORDS = ['true', 'on', 'yes', '1'];
const FALSE_WORDS = ['false', 'off', 'no', '0'];

/** Reads text as the parameter's field would. Both this and the change throw errors that name the parameter. */
export function readTypedValue(
  entry: DescEntry,
  text: string,
  options: TypedValueOptions,
): ValueChange {
  const named = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw withContext(entry.label, error);
    }
  };
  const change = named(() => readChange(entry, text, options));
  return (current, index, total) =>
    constrain(
      entry,
      named(() => change(current, index, total)),
    );
}

function readChange(entry: DescEntry, text: string, options: TypedValueOptions): ValueChange {
  const { doc, locale, folder = process.cwd() } = options;
  const { dataType } = entry.type;
  if (dataType === textureType) {
    const image = readPath(text, folder);
    return (current) => GeData.of(textureType, { ...current.get(textureType), image });
  }
  switch (entry.dtype) {
    case ids.DTYPE_REAL:
    case ids.DTYPE_LONG:
      return entry.cycle?.length
        ? readChoice(entry, text, locale)
        : readNumber(entry, text, locale);
    case ids.DTYPE_VECTOR:
      return readVector(entry, text, locale);
    case ids.DTYPE_COLOR:
      return readColor(entry, text, locale);
    case ids.DTYPE_COLORA:
      return readColorA(entry, text, locale);
    case ids.DTYPE_TIME:
      return readTime(text, doc.get(DOCUMENT.frameRate), locale);
    case ids.DATETIME_DATA:
      return readDateTime(text);
    case ids.DTYPE_BOOL:
      return always(GeData.bool(readBool(text)));
    case ids.DTYPE_STRING:
    case ids.DTYPE_STATICTEXT:
      return always(GeData.string(text));
    case ids.DTYPE_FILENAME:
      return always(GeData.filename(readPath(text, folder) ?? Filename.EMPTY));
    case TEXTURE_FIELDS.image.dtype:
      return always(GeData.of(dataType, readPath(text, folder)));
    case ids.DTYPE_BASELISTLINK:
      return always(readLink(entry, text, doc));
    default:
      return always(readJson(entry, text));
  }
}

function always(data: GeData): ValueChange {
  return () => data;
}

function readNumber({ unit }: DescEntry, text: string, locale?: string): ValueChange {
  const formula = compileFormula(text, { unit, locale });
  return (current, index, total) => GeData.float(formula(current.getFloat(), index, total));
}

function readVector({ unit }: DescEntry, text: string, locale?: string): ValueChange {
  const [x, y, z] = compileVectorFormula(text, { unit, locale });
  const formulas = { x, y, z };
  return (current, index, total) =>
    GeData.vector(current.getVector().map((old, axis) => formulas[axis](old, index, total)));
}

function readColor(entry: DescEntry, text: string, locale?: string): ValueChange {
  const typed = normalizeTyping(text);
  // Three digits without "#" are a number.
  const color = /^\d{3}$/.test(typed) ? null : hexToColor(typed);
  if (color) return always(GeData.vector(color));
  // Paint programs give colours as three bytes, and no linear colour is meant by 217, 114, 43.
  const bytes = /^(rgb\s*)?\(?\s*(\d+)[\s,;]+(\d+)[\s,;]+(\d+)\s*\)?$/.exec(typed);
  const rgb = bytes?.slice(2).map(Number) ?? [];
  if (bytes?.[1] || rgb.some((byte) => byte > 1)) {
    return always(GeData.vector(Vector.fromArray(rgb).map((byte) => srgbToLinear(byte / 255))));
  }
  try {
    return readVector(entry, text, locale);
  } catch {
    throw refusal(
      `"${text}" is not a colour such as #D9722B, rgb(217, 114, 43) or the linear 0.7; 0.17; 0.02`,
    );
  }
}

/** Any form of a colour, which keeps the alpha, or one with a fourth part. */
function readColorA(entry: DescEntry, text: string, locale?: string): ValueChange {
  const [colorText, alpha] = splitAlpha(normalizeTyping(text), locale) ?? [text, null];
  const changeColor = readColor(entry, colorText, locale);
  return (current, index, total) => {
    const { rgb, a } = current.get(colorAType);
    const color = changeColor(GeData.vector(rgb), index, total).getVector();
    return GeData.of(colorAType, ColorA.fromRgb(color, alpha ?? a));
  };
}

/** A formula in seconds, or a clock's `1:30` and `1:02:03.5`. */
function readTime(text: string, frameRate: number, locale?: string): ValueChange {
  const clock = /^(-?)(?:(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)$/.exec(normalizeTyping(text));
  if (clock) {
    const [, minus, hours = 0, minutes, seconds = ''] = clock;
    const total = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds.replace(',', '.'));
    return always(GeData.time(BaseTime.fromSeconds(minus ? -total : total)));
  }
  const formula = compileFormula(text, { unit: 'time', frameRate, locale });
  return (current, index, total) =>
    GeData.time(BaseTime.fromSeconds(formula(current.getTime().get(), index, total)));
}

/** A date alone keeps the time of day, and a time alone the date. */
function readDateTime(text: string): ValueChange {
  if (normalizeTyping(text) === 'now') return always(GeData.of(dateTimeType, DateTime.now()));
  return (current) => GeData.of(dateTimeType, DateTime.parse(text, current.get(dateTimeType)));
}

function readBool(text: string): boolean {
  const word = normalizeTyping(text);
  if (TRUE_WORDS.includes(word) || FALSE_WORDS.includes(word)) return TRUE_WORDS.includes(word);
  throw refusal(`"${text}" is none of ${[...TRUE_WORDS, ...FALSE_WORDS].join(', ')}`);
}

function readChoice(entry: DescEntry, text: string, locale?: string): ValueChange {
  const choices = entry.cycle ?? [];
  const choice = choices.find(({ label }) => normalizeTyping(label) === normalizeTyping(text));
  if (choice) return always(GeData.int32(choice.value));
  try {
    return readNumber(entry, text, locale);
  } catch {
    throw refusal(`"${text}" is none of ${choices.map(({ label }) => label).join(', ')}`);
  }
}

function readPath(text: string, folder: string): Filename | null {
  // Windows puts quotes round a copied path.
  const typed = text.replace(/^"(.*)"$/s, '$1');
  return typed.trim() === '' ? null : new Filename(fromStoredPath(typed, folder));
}

function readLink(entry: DescEntry, name: string, doc: BaseDocument): GeData {
  if (name === '') return GeData.link(null);
  const wanted = name.normalize();
  const named = listWithBranches(doc).filter(
    (node) => node !== doc && node.getName().normalize() === wanted,
  );
  const [target, ...others] = named.filter((node) => linkAccepts(entry, node));
  if (others.length > 0)
    throw refusal(`"${name}" is ambiguous: ${others.length + 1} have that name; rename one`);
  if (target) return GeData.link(target);
  if (named[0]) throw refusal(`it does not take "${name}" (${named[0].getTypeName()})`);
  throw new PlinthError('not-found', `nothing in the scene is named "${name}"`);
}

/** A type with no field of its own is typed as a scene stores it. */
function readJson(entry: DescEntry, text: string): GeData {
  let plain: Plain;
  try {
    plain = JSON.parse(text, (_key, value: unknown) => {
      if (value === Infinity || value === -Infinity) throw new RangeError();
      return value;
    }) as Plain;
  } catch {
    throw refusal(`a value of type ${entry.type.name} must be given as JSON, with finite numbers`);
  }
  return entry.fromPlain(plain);
}
