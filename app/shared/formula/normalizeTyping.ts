const FULL_WIDTH_OFFSET = 0xfee0;

// Not NFKC, which would turn 5² into 52.
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, ''],
  [/\s+/g, ' '],
  [/[\u2010-\u2015\u2212\ufe63\u30fc]/g, '-'],
  [/\*\*/g, '^'],
  [/[×·⋅]/g, '*'],
  [/[÷⁄∕]/g, '/'],
  [/。/g, '.'],
  [/、/g, ','],
  [/[′’‘]/g, "'"],
  [/[″”“]|''/g, '"'],
  [/[º˚]/g, '°'],
  [/[µμ]/g, 'u'],
  [/π/g, 'pi'],
  [/≤/g, '<='],
  [/≥/g, '>='],
  [/≠|<>/g, '!='],
];

/** Text as keyboards, input methods and word processors produce it, in one plain lower-case spelling. */
export function normalizeTyping(text: string): string {
  const narrow = text
    .replace(/[\uff01-\uff5e]/g, (wide) =>
      String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET),
    )
    .toLowerCase();
  return SPELLINGS.reduce((result, [from, to]) => result.replace(from, to), narrow).trim();
}
