/** Older plugins name some folders for the country. */
const LANGUAGE_OF_COUNTRY = new Map([
  ['us', 'en'],
  ['english', 'en'],
  ['jp', 'ja'],
  ['cn', 'zh'],
  ['kr', 'ko'],
  ['cz', 'cs'],
]);

/** How well a `strings_` folder's language serves the one asked for. Lower is better. */
export function languageRank(offered: string, asked: string): number {
  const [offeredLanguage, offeredRegion] = partsOf(offered);
  const [askedLanguage, askedRegion] = partsOf(asked);
  if (offeredLanguage === askedLanguage) return offeredRegion === askedRegion ? 0 : 1;
  return offeredLanguage === 'en' ? 2 : 3;
}

function partsOf(code: string): [string, string] {
  const [language = '', ...rest] = code.toLowerCase().split(/[-_]/);
  return [LANGUAGE_OF_COUNTRY.get(language) ?? language, rest.join('-')];
}
