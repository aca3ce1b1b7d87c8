import type { Key } from '../../../shared/animation/Key';
import { GeData } from '../../../shared/data/GeData';
import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { param } from '../../../shared/description/param';
import { compileFormula } from '../../../shared/formula/compileFormula';
import { PlinthError, withContext } from '../../../shared/PlinthError';
import type { ActionValue } from '../../../shared/protocol/interactionMessages';
import type { KeySelectionView } from '../../../shared/protocol/timelineMessages';
import { fromNumber, toNumber } from '../../animation/drivers/numbers';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import type { TypedValueOptions, ValueChange } from '../../scene/parameters/readTypedValue';
import { interpretAction } from '../parameters/interpretAction';
import { parameterView } from '../parameters/parameterView';
import { changeKeys, kindOf, slopeOf, tidyTime, withSlope } from './keyOperations';
import type { KeySelection } from './KeySelection';
import type { Track } from './Track';

interface Field {
  readonly label: string;
  readonly fits: (track: Track) => boolean;
  /** How the field is typed, shown and limited. */
  readonly entryOf: (own: DescEntry | undefined) => DescEntry;
  readonly read: (keys: readonly Key[], index: number, frameRate: number) => number;
  readonly write: (keys: readonly Key[], key: Key, index: number, to: number, rate: number) => Key;
}

const FRAME = param.real(1, 'frame', 'Key Frame', { step: 1, min: -1e6, max: 1e6 });
const VALUE = param.real(2, 'value', 'Key Value');
const hasNumbers = (track: Track): boolean => kindOf(track.keys) === 'number';

const FIELDS = new Map<string, Field>(
  Object.entries({
    frame: {
      label: FRAME.label,
      fits: () => true,
      entryOf: () => FRAME,
      read: (keys, index, rate) => Number(((keys[index]?.time ?? 0) * rate).toFixed(9)),
      write: (_keys, key, _index, frame, rate) => ({ ...key, time: tidyTime(frame / rate, rate) }),
    },
    value: {
      label: VALUE.label,
      fits: hasNumbers,
      entryOf: (own) => own ?? VALUE,
      read: (keys, index) => Number(keys[index]?.value),
      write: (_keys, key, _index, value) => ({ ...key, value }),
    },
    slope: {
      label: 'Key Slope',
      fits: hasNumbers,
      entryOf: (own) => param.real(3, 'slope', 'Key Slope', { unit: own?.unit }),
      read: slopeOf,
      write: withSlope,
    },
  } satisfies Record<string, Field>),
);

/** `tracks` are those with selected keys. */
export function describeSelection(
  tracks: readonly Track[],
  selection: KeySelection,
  frameRate: number,
): KeySelectionView {
  let [count, from, to] = [0, Infinity, -Infinity];
  const interpolations = new Set<Key['interpolation'] | undefined>();
  for (const { keys, selected } of tracks.map((track) => selection.of(track))) {
    count += selected.length;
    from = Math.min(from, keys[selected[0] ?? 0]?.time ?? from);
    to = Math.max(to, keys[selected.at(-1) ?? 0]?.time ?? to);
    for (const index of selected) interpolations.add(keys[index]?.interpolation);
  }
  const fields = [...FIELDS].map(([key, { label, fits, entryOf, read }]) => {
    const fitting = tracks.filter(fits);
    const marked = fitting.map((track) => selection.of(track));
    const [first] = marked;
    const value = first ? read(first.keys, first.selected[0] ?? 0, frameRate) : 0;
    const isMixed = marked.some(({ keys, selected }) =>
      selected.some((index) => Math.abs(read(keys, index, frameRate) - value) > 1e-9),
    );
    const view = { ...parameterView(entryOf(fitting[0]?.entry)), key, label, customGui: 0 };
    return [view, { value, isMixed, isEnabled: fitting.length > 0, isChanged: false }] as const;
  });
  const interpolation = (interpolations.size === 1 ? [...interpolations][0] : null) ?? null;
  return { count, span: count > 0 ? [from, to] : null, interpolation, fields };
}

export function fieldNamed(key: string): Field {
  const field = FIELDS.get(key);
  if (!field) throw new PlinthError('not-found', `A key has no field "${key}"`);
  return field;
}

/** A formula runs for each key: `x` is its own number, and `num` its place among its track's selected keys. */
export function applyField(
  field: Field,
  action: ActionValue,
  tracks: readonly Track[],
  selection: KeySelection,
  typing: TypedValueOptions,
): void {
  const rate = typing.doc.get(DOCUMENT.frameRate);
  for (const track of tracks.filter(field.fits)) {
    const marked = selection.of(track);
    const { keys, selected } = marked;
    const entry = field.entryOf(track.entry);
    const change =
      entry === FRAME && action.kind === 'text'
        ? readFrames(action.text, rate, typing.locale)
        : interpretAction(entry, action, typing, () => entry.getDefault());
    const allowed = (data: GeData): number =>
      toNumber(entry, fromNumber(entry, toNumber(entry, data)));
    let place = 0;
    const result = changeKeys(marked, (key, index) => {
      const current = fromNumber(entry, field.read(keys, index, rate));
      const next = allowed(change(current, place++, selected.length));
      return field.write(keys, key, index, next, rate);
    });
    if (result.selected.length < selected.length)
      throw new PlinthError(
        'invalid-argument',
        `That puts several keys of ${track.label} on one frame; use x, as in x+10`,
      );
    selection.store(track, result);
  }
}

/** A formula in frames, which takes seconds too, as the time bar's do. */
function readFrames(text: string, frameRate: number, locale?: string): ValueChange {
  const options = { unit: 'time', countsFrames: true, frameRate, locale } as const;
  const named = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw withContext(FRAME.label, error);
    }
  };
  const formula = named(() => compileFormula(text, options));
  return (current, index, total) =>
    constrain(FRAME, GeData.float(named(() => formula(current.getFloat(), index, total))));
}
