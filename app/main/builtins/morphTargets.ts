import { expected, isPlainRecord, type Plain, registerDataType } from '../sdk';
import { floatsFromPlain, floatsToPlain, listFromPlain } from './floatBytes';

export const MORPHED = ['positions', 'normals', 'tangents'] as const;

/** What a target adds to one primitive at full weight: three numbers a vertex. */
export type MorphOffsets = Readonly<Partial<Record<(typeof MORPHED)[number], Float32Array>>>;

export interface MorphTarget {
  /** May be empty. */
  readonly name: string;
  /** One for each primitive. */
  readonly parts: readonly MorphOffsets[];
}

export const morphTargetsType = registerDataType<readonly MorphTarget[]>({
  id: 1900060,
  name: 'org.plinth.morphtargets',
  mayLink: false,
  getDefault: () => [],
  copy: (targets) => targets,
  toText: (targets) => targets.map(({ name }) => name).join(', '),
  write: (targets) =>
    targets.map(({ name, parts }) => ({
      name,
      parts: parts.map((part) => MORPHED.map((each) => floatsToPlain(part[each] ?? null))),
    })),
  read: (plain) =>
    listFromPlain(plain).map((target) =>
      isPlainRecord(target) && typeof target.name === 'string'
        ? { name: target.name, parts: listFromPlain(target.parts).map(readOffsets) }
        : expected('a morph target'),
    ),
});

function readOffsets(plain: Plain): MorphOffsets {
  const arrays = listFromPlain(plain);
  return Object.fromEntries(
    MORPHED.flatMap((name, at) => (arrays[at] ? [[name, floatsFromPlain(arrays[at])]] : [])),
  );
}
