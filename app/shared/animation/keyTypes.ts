import { countOf } from '../countOf';
import { type DataType, type DataTypeSpec, defineDataType, expected } from '../data/DataType';
import { GeData } from '../data/GeData';
import { isPlainArray, type Plain, plainEquals } from '../data/Plain';
import { registerParameterType } from '../description/parameterTypes';
import { type Blendable, componentsOf, type Handle, INTERPOLATIONS, type Key } from './Key';

type Keys = readonly Key[];

/** Lists that `read` has made. They are never changed, so containers share them and check each only once. */
const sound = new WeakSet<Keys>();

function registerKeys(
  identity: Pick<DataTypeSpec<Keys>, 'id' | 'name' | 'mayLink'>,
  writeKey: (key: Key) => Plain,
  readKey: (time: number, rest: readonly Plain[]) => Key,
): DataType<Keys> {
  const write = (keys: Keys): Plain => keys.map(writeKey);
  const read = (plain: Plain): Keys => {
    let last = -Infinity;
    const keys = listOf(plain).map((item) => {
      const [time, ...rest] = listOf(item);
      if (!isFiniteNumber(time) || time <= last) expected('keys in order of time');
      return readKey((last = time), rest);
    });
    sound.add(Object.freeze(keys));
    return keys;
  };
  const none = read([]);
  const dataType = defineDataType<Keys>({
    ...identity,
    write,
    read,
    getDefault: () => none,
    copy: (keys) => (sound.has(keys) ? keys : read(write(keys))),
    equals: (a, b) =>
      a === b ||
      (a.length === b.length &&
        a.every((key, at) => b[at] !== undefined && plainEquals(writeKey(key), writeKey(b[at])))),
    toText: (keys) => countOf(keys.length, 'key'),
  });
  registerParameterType(dataType.id, { name: dataType.name, dataType });
  return dataType;
}

/** Each is `[time, value, interpolation]`, then the left and right tangents if either is set. */
export const curveKeysType = registerKeys(
  { id: 1900030, name: 'org.plinth.keys', mayLink: false },
  ({ time, value, interpolation, left, right }) => [
    time,
    value instanceof GeData ? expected('a number or a quaternion') : value,
    interpolation,
    ...(left || right ? [writeHandle(left), writeHandle(right)] : []),
  ],
  (time, [plainValue, named, plainLeft, plainRight]) => {
    const value = readBlendable(plainValue);
    const interpolation =
      INTERPOLATIONS.find((each) => each === named) ?? expected('step, linear or bezier');
    const [left, right] = [readHandle(plainLeft, value), readHandle(plainRight, value)];
    return { time, value, interpolation, ...(left && { left }), ...(right && { right }) };
  },
);

/** Each is `[time, type name, value]`. They are a type apart so that long curves are never searched for links. */
export const stepKeysType = registerKeys(
  { id: 1900031, name: 'org.plinth.steps' },
  ({ time, value }) => [
    time,
    ...(value instanceof GeData ? value.writeTagged() : expected('a GeData')),
  ],
  (time, [type, plain = null]) => ({
    time,
    value: typeof type === 'string' ? GeData.readTagged(type, plain) : expected('a type'),
    interpolation: 'step',
  }),
);

function writeHandle(handle: Handle | undefined): Plain {
  return handle ? [handle.time, handle.value] : null;
}

function readHandle(plain: Plain | undefined, keyValue: Blendable): Handle | undefined {
  if (plain === undefined || plain === null) return undefined;
  const [time, offset] = listOf(plain);
  const value = readBlendable(offset);
  return isFiniteNumber(time) && componentsOf(value).length === componentsOf(keyValue).length
    ? { time, value }
    : expected('a tangent');
}

function readBlendable(plain: Plain | undefined): Blendable {
  if (isFiniteNumber(plain)) return plain;
  return isPlainArray(plain) && plain.length === 4 && plain.every(isFiniteNumber)
    ? (plain as unknown as Blendable)
    : expected('a number or a quaternion');
}

function listOf(plain: Plain): readonly Plain[] {
  return isPlainArray(plain) ? plain : expected('a list of keys');
}

function isFiniteNumber(plain: Plain | undefined): plain is number {
  return Number.isFinite(plain);
}
