import { Filename } from '../../../shared/data/Filename';

/** The words that end a map's name, in lower case and with no separators. */
const WORDS = {
  color: 'basecolor basecolour albedo diffuse diff dif color colour col alb bc basemap',
  normal: 'normal normals nor norm nrm nml normalgl norgl nrmgl normalopengl normalogl',
  normalDx: 'normaldx nordx nrmdx normaldirectx',
  roughness: 'roughness rough rgh',
  gloss: 'gloss glossiness glossy smoothness',
  metallic: 'metallic metalness metallness metalic metal mtl',
  occlusion: 'ao occlusion ambientocclusion occ mixedao',
  orm: 'orm arm occlusionroughnessmetallic occlusionroughnessmetal aoroughmetal',
  metalRough: 'metallicroughness roughnessmetallic',
  emission: 'emissive emission emit emissivecolor emissioncolor glow',
  opacity: 'opacity alpha mask transparency cutout',
  transmission: 'transmission transmissive',
  clearcoat: 'clearcoat coatweight coatopacity',
  clearcoatRoughness: 'clearcoatroughness clearcoatrough',
  clearcoatNormal: 'clearcoatnormal',
  sheenColor: 'sheencolor sheencolour',
  sheenRoughness: 'sheenroughness sheenrough',
  iridescence: 'iridescence',
  specularColor: 'specularcolor specularcolour',
  unused:
    'displacement disp displace height bump specular spec specularlevel refl reflection cavity ' +
    'curvature thickness translucency translucent sss scattering idmask preview thumb thumbnail',
} as const;

export type MapRole = keyof typeof WORDS;

const ROLES = new Map(
  Object.entries(WORDS).flatMap(([role, words]) =>
    words.split(' ').map((word) => [word, role as MapRole] as const),
  ),
);
/** Initials count only at the very end, as in T_Wall_N. */
const INITIALS = new Map<string, MapRole>([
  ['d', 'color'],
  ['n', 'normal'],
  ['r', 'roughness'],
  ['m', 'metallic'],
  ['e', 'emission'],
  ['h', 'unused'],
]);
/** "rusty_metal.jpg" alone is a picture of metal. */
const EVERYDAY_WORDS = new Set(
  'metal rough gloss glossy arm glow mask alpha cutout norm nor'.split(' '),
);
/** What may follow the word: a size, a version, a tile number, a file type. */
const SUFFIX = /^(\d+|k|v|var|bit|map|tex|texture|png|jpg|exr|tif|raw|srgb|linear|copy|hires)$/;
const LONGEST_PHRASE = 3;

export interface MapName {
  readonly role: MapRole | null;
  /** What the maps of one material have in common: the name up to the role's word. */
  readonly set: string;
}

/** What a file's name says that it is for. A file that comes alone must say it more clearly. */
export function readMapName(fileName: string, isAlone = false): MapName {
  const stem = new Filename(fileName).getStem();
  const tokens = [...stem.matchAll(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+|\d+/gu)];
  const words = tokens.map(([word]) => word.toLowerCase());
  const named = (role: MapRole, start: number): MapName => ({
    role,
    set: stem.slice(0, tokens[start]?.index).replace(/[\s_.-]+$/, ''),
  });
  // Written as two words, this is the roughness of something made of metal.
  if (/metalRough(ness)?$/.test(stem)) return named('metalRough', words.length - 2);
  // Poliigon ends every name with its workflow, as in Wood_COL_2K_METALNESS.
  const hasWorkflow = /\dk[_-](metalness|specular)$/i.test(stem) && words.length > 4;
  const find = (last: number): MapName | null => {
    for (let end = last; end > 0; end--) {
      for (let start = Math.max(end - LONGEST_PHRASE, 0); start < end; start++) {
        const phrase = words.slice(start, end).join('');
        const role = ROLES.get(phrase);
        if (role && !(isAlone && EVERYDAY_WORDS.has(phrase))) return named(role, start);
      }
      if (!SUFFIX.test(words[end - 1] ?? '')) break;
    }
    return null;
  };
  // ambientCG's Metal032.png is the preview of a set.
  if (/^[a-z]+\d{3}[a-z]?$/i.test(stem) && EVERYDAY_WORDS.has(words[0] ?? ''))
    return { role: null, set: stem };
  const initial = isAlone || words.length < 2 ? undefined : INITIALS.get(words.at(-1) ?? '');
  return (
    (hasWorkflow ? find(words.length - 1) : null) ??
    find(words.length) ??
    (initial ? named(initial, words.length - 1) : { role: null, set: stem })
  );
}
