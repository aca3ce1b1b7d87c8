import { REC_709, rgbToXyz } from '../../color/chromaticities';
import type { ImageLayer } from '../codecJobs';
import { bytesOf, type ChannelCount, type Chromaticities, type Raster } from '../../pixels/Raster';
import type { RasterFile } from '../RasterFile';
import { readExrChannels } from './readExrChannels';
import { type ExrChannel, type ExrPart, HALF, readExrParts } from './readExrParts';

/** The channels of a part whose names share a prefix. */
interface Pass {
  readonly part: ExrPart;
  readonly prefix: string;
  /** By the rest of the name, in upper case. */
  readonly channels: Map<string, ExrChannel>;
}

const TRIPLES = [
  ['R', 'G', 'B'],
  ['RED', 'GREEN', 'BLUE'],
  ['RY', 'Y', 'BY'],
  ['X', 'Y', 'Z'],
  ['U', 'V', 'W'],
];

export const MAIN_PASS_NAME = /(^|\.)(combined|beauty|rgba?)$/i;

export function openExr(file: Buffer): RasterFile {
  const passesByPart = readExrParts(file).map(listPasses);
  const main = chooseMain(passesByPart[0] ?? []);
  const layers: ImageLayer[] = [];
  const passes = new Map<number | undefined, Pass>();
  for (const siblings of passesByPart) {
    let parent: number | null = null;
    for (const pass of siblings) {
      const { part, prefix } = pass;
      const layer = {
        x: part.x - main.part.x,
        y: part.y - main.part.y,
        opacity: 1,
        blendMode: 'normal',
      };
      if (parent === null && passesByPart.length > 1 && siblings.length > 1)
        parent =
          layers.push({ ...layer, name: part.name, parent, isFolder: true, isVisible: true }) - 1;
      const name = (siblings.length > 1 ? prefix : part.name || prefix) || nameByChannels(pass);
      passes.set(layers.length, pass);
      // Passes are alternatives, so only one shows.
      layers.push({ ...layer, name, parent, isFolder: false, isVisible: pass === main });
    }
  }
  return {
    layers: layers.length > 1 ? layers : [],
    decode: (layer) => decodePass(file, passes.get(layer) ?? main),
  };
}

function listPasses(part: ExrPart): Pass[] {
  const passes = new Map<string, Pass>();
  for (const channel of part.channels) {
    const dot = channel.name.lastIndexOf('.');
    const prefix = channel.name.slice(0, Math.max(dot, 0));
    const pass = passes.get(prefix) ?? { part, prefix, channels: new Map<string, ExrChannel>() };
    pass.channels.set(channel.name.slice(dot + 1).toUpperCase(), channel);
    passes.set(prefix, pass);
  }
  const rankOf = ({ prefix }: Pass): number => part.passOrder.indexOf(prefix);
  return [...passes.values()].sort((one, other) => rankOf(one) - rankOf(other));
}

function nameByChannels({ channels }: Pass): string {
  const names = channels.has('R') ? ['R', 'G', 'B', 'A'] : [...channels.keys()];
  return names.filter((name) => channels.has(name)).join('');
}

function chooseMain(passes: readonly Pass[]): Pass {
  const main =
    passes.find(({ prefix, channels }) => !prefix && (channels.has('R') || channels.has('Y'))) ??
    passes.find(({ prefix }) => MAIN_PASS_NAME.test(prefix)) ??
    passes.find(({ channels }) => channels.has('R')) ??
    passes[0];
  if (!main) throw new Error('it has no channels');
  return main;
}

/** One channel for grey, or three. */
function chooseColors(
  { channels }: Pass,
  alpha: ExrChannel | undefined,
): (ExrChannel | undefined)[] {
  const triples = TRIPLES.map((names) => names.map((name) => channels.get(name)));
  const triple = triples.find(([first, ...rest]) => first && rest.some(Boolean));
  if (triple) return triple;
  const others = [...channels.values()].filter((channel) => channel !== alpha);
  if (channels.has('Y') || others.length === 1) return [channels.get('Y') ?? others[0]];
  return [others[0], others[1], others[2]];
}

function decodePass(file: Buffer, pass: Pass): Raster {
  const { part, channels } = pass;
  const alpha = channels.size > 1 ? (channels.get('A') ?? channels.get('ALPHA')) : undefined;
  const wanted = [...chooseColors(pass, alpha), ...(alpha ? [alpha] : [])];
  const floats = readExrChannels(file, part, wanted);
  if (wanted.length >= 3 && channels.has('RY'))
    chromaToRgb(floats, wanted.length, part.chromaticities);
  // Vectors, such as normals, have no primaries.
  const isColor = wanted.length >= 3 && ['R', 'RED', 'RY'].some((name) => channels.has(name));
  return {
    width: part.width,
    height: part.height,
    channels: wanted.length as ChannelCount,
    sampleType: 'float32',
    bitsPerChannel: wanted.every((channel) => !channel || channel.pixelType === HALF) ? 16 : 32,
    isLinear: true,
    isPremultiplied: alpha !== undefined,
    ...(isColor && part.chromaticities && { chromaticities: part.chromaticities }),
    iccProfile: null,
    bytes: bytesOf(floats),
  };
}

/** From (R - Y) / Y, Y and (B - Y) / Y. */
function chromaToRgb(floats: Float32Array, stride: number, points: Chromaticities = REC_709): void {
  const { v1, v2, v3 } = rgbToXyz(points);
  for (let at = 0; at < floats.length; at += stride) {
    const luminance = floats[at + 1] ?? 0;
    const red = ((floats[at] ?? 0) + 1) * luminance;
    const blue = ((floats[at + 2] ?? 0) + 1) * luminance;
    floats[at] = red;
    floats[at + 1] = (luminance - v1.y * red - v3.y * blue) / v2.y;
    floats[at + 2] = blue;
  }
}
