import {
  type DataType,
  type DataTypeSpec,
  defineDataType,
  expected,
  type RawLayout,
} from '../data/DataType';
import { GeData } from '../data/GeData';
import { guardDataType } from '../data/guardDataType';
import { isPlainRecord, type Plain, type PlainRecord } from '../data/Plain';
import { PlinthError } from '../PlinthError';
import { DESC_KEY } from './descriptionIds';
import type { Parameter, ParameterSet, ValuesOf } from './Parameter';
import { type Channel, findParameterType, registerParameterType } from './parameterTypes';

export interface CustomDataType<T> extends DataTypeSpec<T> {
  /** What parameters of the type are called in listings; by default its name. */
  readonly shortName?: string;
}

/** Makes a sub-channel of a `param` declaration. `set` returns the changed value. */
export type DeclareChannel<T> = <Part>(
  parameter: Parameter<Part>,
  get: (whole: T) => Part,
  set: (whole: T, part: Part) => T,
) => Channel;

/** Makes a data type available to containers and parameters. Its id is its DTYPE too. */
export function registerDataType<T>(
  spec: CustomDataType<T>,
  subDescription: readonly Channel[] | ((channel: DeclareChannel<T>) => readonly Channel[]) = [],
): DataType<T> {
  const guarded = guardDataType(spec);
  // Unchecked where it can be, since a channel's write is how a value out of bounds gets mended.
  const copyOf = (value: T): T => (spec.copy ? spec.copy(value) : dataType.copy(value));
  const declare: DeclareChannel<T> = (parameter, get, set) => ({
    ...parameter.id.at(-1),
    settings: parameter.settings,
    read: (whole) => parameter.wrap(get(whole.get(dataType))),
    write: (whole, part) =>
      GeData.of(dataType, set(copyOf(whole.get(dataType)), parameter.unwrap(part))),
  });
  const channels = typeof subDescription === 'function' ? subDescription(declare) : subDescription;
  refuseClashes(spec, channels);
  // A type that cannot store its own default fails here, not in somebody's scene.
  guarded.getDefault();
  const dataType: DataType<T> = defineDataType(guarded);
  registerParameterType(dataType.id, {
    name: spec.shortName ?? dataType.name,
    dataType,
    getChannels: () => channels,
  });
  return dataType;
}

function refuseClashes(
  { id, name }: Pick<DataType, 'id' | 'name'>,
  channels: readonly Channel[],
): void {
  const refuse = (cause: string): never => {
    throw new PlinthError(
      'invalid-argument',
      `The data type ${name} cannot be registered: ${cause}`,
    );
  };
  const holder = findParameterType(id);
  if (holder) refuse(`${id} is taken by ${holder.name}`);
  const keys = channels.map(({ settings }) => settings.getString(DESC_KEY)).filter(Boolean);
  const names = [...channels.map((channel) => channel.id), ...keys];
  const twice = names.find((own, index) => names.indexOf(own) !== index);
  if (twice !== undefined) refuse(`two of its channels are ${JSON.stringify(twice)}`);
}

/** Holds saved fields that this version of a struct lacks, so that they are saved again. */
const UNKNOWN_FIELDS = Symbol('unknown fields');

type Struct = Readonly<Record<string, unknown> & { [UNKNOWN_FIELDS]?: PlainRecord }>;
type Field = readonly [name: string, field: Parameter];

/** A data type derived from its fields, each of which becomes a sub-channel. It is plain when they all are. */
export function registerStruct<Fields extends ParameterSet>(
  identity: Pick<CustomDataType<unknown>, 'id' | 'name' | 'shortName'>,
  fields: Fields,
): DataType<ValuesOf<Fields>> {
  const named: Field[] = Object.entries(fields);
  const dataOf = (value: Struct, [name, field]: Field): GeData =>
    value[name] === undefined ? field.getDefault() : field.wrap(value[name]);
  const copyFields = (value: Struct): Struct =>
    Object.freeze(
      Object.fromEntries(
        named.map(([name, field]) => [
          name,
          field.type.dataType.copy(
            value[name] === undefined ? field.unwrap(field.getDefault()) : value[name],
          ),
        ]),
      ),
    );
  const isShareable = (value: Struct): boolean =>
    Object.isFrozen(value) &&
    named.every(
      ([name, { type }]) =>
        name in value && Object.is(type.dataType.copy(value[name]), value[name]),
    );
  const dataType = registerDataType<Struct>(
    {
      ...identity,
      mayLink: named.some(([, field]) => field.type.dataType.mayLink),
      raw: layoutOf(named),
      getDefault: () => build(named, ([, field]) => field.getDefault()),
      copy: (value) =>
        isShareable(value) ? value : withUnknown(copyFields(value), value[UNKNOWN_FIELDS]),
      getMemorySize: (value) =>
        named.reduce((sum, field) => sum + dataOf(value, field).getMemorySize(), 0),
      toText: (value) => {
        const textOf = ([name, field]: Field): string =>
          `${field.key}: ${typeof value[name] === 'boolean' ? String(value[name]) : dataOf(value, [name, field]).toString()}`;
        return `{${named.map(textOf).join(', ')}}`;
      },
      write: (value) => ({
        ...Object.fromEntries(
          named.flatMap(([name, field]): [string, Plain][] => {
            const data = dataOf(value, [name, field]);
            return data.equals(field.getDefault()) ? [] : [[field.key, field.toPlain(data)]];
          }),
        ),
        ...value[UNKNOWN_FIELDS],
      }),
      read: (plain) => {
        if (!isPlainRecord(plain)) expected(`the fields of ${identity.name}`);
        const known = build(named, ([, field]) => {
          const stored = Object.hasOwn(plain, field.key) ? plain[field.key] : undefined;
          return stored === undefined ? field.getDefault() : field.fromPlain(stored);
        });
        const unknown = Object.entries(plain).filter(
          ([key]) => !named.some(([, field]) => field.key === key),
        );
        return withUnknown(known, unknown.length > 0 ? Object.fromEntries(unknown) : undefined);
      },
    },
    (channel) =>
      named.map(([name, field]) =>
        channel(
          field,
          (whole) => whole[name],
          (whole, part) => ({ ...whole, [name]: part }),
        ),
      ),
  );
  return dataType as DataType<ValuesOf<Fields>>;
}

function withUnknown(struct: Struct, fields: PlainRecord | undefined): Struct {
  return fields ? Object.freeze({ ...struct, [UNKNOWN_FIELDS]: fields }) : struct;
}

function build(named: readonly Field[], dataOf: (field: Field, index: number) => GeData): Struct {
  const values = named.map(([name, field], index) => [
    name,
    field.unwrap(dataOf([name, field], index)),
  ]);
  return Object.freeze(Object.fromEntries(values) as Struct);
}

/** The fields one after another, with no padding. */
function layoutOf(named: readonly Field[]): RawLayout<Struct> | null {
  const parts: { raw: RawLayout<unknown>; start: number }[] = [];
  let size = 0;
  for (const [, field] of named) {
    const { raw } = field.type.dataType;
    if (!raw) return null;
    parts.push({ raw, start: size });
    size += raw.size;
  }
  if (size === 0) return null;
  return {
    size,
    store: (view, offset, value) => {
      named.forEach(([name, field], index) => {
        const part = parts[index];
        part?.raw.store(view, offset + part.start, field.wrap(value[name]).value);
      });
    },
    load: (view, offset) =>
      build(named, ([, field], index) => {
        const part = parts[index];
        return GeData.of(field.type.dataType, part?.raw.load(view, offset + part.start));
      }),
  };
}
