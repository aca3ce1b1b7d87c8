import { PlinthError } from '../PlinthError';

type Members = Readonly<Record<string, number>>;

export interface EnumMethods<Value> {
  /** Such as `FILEOPEN.READ`, or for flags `QUALITY.A | QUALITY.B`. */
  format(value: number): string;
  /** The reverse of `format`; the type's name and case are free. */
  parse(text: string): Value;
}

/** The union of an enum's values, over which a switch can be exhaustive. */
export type EnumValue<Enum> = Extract<Enum[keyof Enum], number>;

/** Named numbers that print. `Object.entries` lists the members alone. */
export function defineEnum<const Given extends Members>(
  name: string,
  members: Given,
): Given & EnumMethods<Given[keyof Given]> {
  return withMethods<Given, EnumMethods<Given[keyof Given]>>(members, {
    format: (value) => formatMember(name, members, value),
    parse: (text) => parseMember(name, members, text) as Given[keyof Given],
  });
}

export interface FlagMethods extends EnumMethods<number> {
  /** True when every bit of `flags` is set in `value`. */
  has(value: number, flags: number): boolean;
}

/** Named bits, combined with `|`. */
export function defineFlags<const Given extends Members>(
  name: string,
  members: Given,
): Given & FlagMethods {
  const has = (value: number, flags: number): boolean => (flags & ~value) === 0;
  return withMethods<Given, FlagMethods>(members, {
    has,
    format: (value) => {
      const values = Object.values(members);
      if (value === 0 || values.includes(value)) return formatMember(name, members, value);
      const parts: number[] = [];
      let rest = value;
      for (const flags of values) {
        if (flags === 0 || !has(rest, flags)) continue;
        parts.push(flags);
        rest &= ~flags;
      }
      if (rest !== 0) parts.push(rest >>> 0);
      return parts.map((part) => formatMember(name, members, part)).join(' | ');
    },
    parse: (text) =>
      text.split('|').reduce((all, part) => (all | parseMember(name, members, part)) >>> 0, 0),
  });
}

function withMethods<Given extends Members, Methods extends object>(
  members: Given,
  methods: Methods,
): Given & Methods {
  const object = Object.create(methods) as Methods;
  return Object.freeze(Object.assign(object, members));
}

function formatMember(name: string, members: Members, value: number): string {
  const key = Object.keys(members).find((known) => members[known] === value);
  return key === undefined ? `${name}(${value})` : `${name}.${key}`;
}

function parseMember(name: string, members: Members, text: string): number {
  const typed = text.trim().toLowerCase();
  for (const [key, value] of Object.entries(members)) {
    if ([key, `${name}.${key}`].some((form) => form.toLowerCase() === typed)) return value;
  }
  throw new PlinthError(
    'invalid-argument',
    `"${text.trim()}" is none of ${Object.keys(members).join(', ')}`,
  );
}
