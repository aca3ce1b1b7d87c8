import { type DataType, type DataTypeSpec, defineDataType, expected } from '../data/DataType';
import { GeData } from '../data/GeData';
import { isPlainRecord, type Plain } from '../data/Plain';
import type { Parameter, ParameterSet, ValuesOf } from './Parameter';
import { type Channel, registerParameterType } from './parameterTypes';

/** Makes a data type available to containers and parameters. Its id is its DTYPE too. */
export function registerDataType<T>(
  spec: DataTypeSpec<T> & { readonly shortName?: string },
  channels: readonly Channel[] = [],
): DataType<T> {
  const dataType = defineDataType(spec);
  registerParameterType(dataType.id, {
    name: spec.shortName ?? dataType.name,
    dataType,
    getChannels: () => channels,
  });
  return dataType;
}

/** A data type derived from its fields, each of which becomes a sub-channel. */
export function registerStruct<Fields extends ParameterSet>(
  identity: Pick<DataTypeSpec<unknown>, 'id' | 'name'> & { readonly shortName?: string },
  fields: Fields,
): DataType<ValuesOf<Fields>> {
  type Struct = Readonly<Record<string, unknown>>;
  const named = Object.entries(fields);
  const build = (dataOf: (field: Parameter) => GeData): Struct =>
    Object.fromEntries(named.map(([name, field]) => [name, field.unwrap(dataOf(field))]));
  const channels = named.map(([name, field]): Channel => ({
    ...field.id.at(-1),
    settings: field.settings,
    read: (whole) => field.wrap(whole.get(dataType)[name]),
    write: (whole, part) =>
      GeData.of(dataType, { ...whole.get(dataType), [name]: field.unwrap(part) }),
  }));
  const dataType: DataType<Struct> = registerDataType<Struct>(
    {
      ...identity,
      mayLink: named.some(([, field]) => field.type.dataType.mayLink),
      getDefault: () => build((field) => field.getDefault()),
      write: (value) =>
        Object.fromEntries(
          named.flatMap(([name, field]): [string, Plain][] => {
            const data = field.wrap(value[name]);
            return data.equals(field.getDefault()) ? [] : [[field.key, field.toPlain(data)]];
          }),
        ),
      read: (plain) => {
        if (!isPlainRecord(plain)) expected(`the fields of ${identity.name}`);
        return build((field) => {
          const stored = Object.hasOwn(plain, field.key) ? plain[field.key] : undefined;
          return stored === undefined ? field.getDefault() : field.fromPlain(stored);
        });
      },
    },
    channels,
  );
  return dataType as DataType<ValuesOf<Fields>>;
}
