import { z } from 'zod';
import { checkObjectCount, checkSize, LARGEST_JSON_BYTES } from '../../../../shared/limits';
import { messageOf, PlinthError } from '../../../../shared/PlinthError';
import type { Pacer } from '../../pacing/Pacer';
import { toUtf8 } from '../../disk/toUtf8';
import { damaged } from '../../models/damaged';
import { type Gltf, gltfSchema } from './gltfSchema';
import { unsupportedVersion } from './splitGlb';

export interface ParsedGltf {
  readonly gltf: Gltf;
  /** All of the JSON, with what Plinth does not read. */
  readonly json: object;
}

/** These grow with the model, and are checked a batch at a time. */
const LONG_LISTS = ['bufferViews', 'accessors', 'meshes', 'nodes'] as const;
const BATCH = 512;

const header = z.looseObject({
  asset: z.looseObject({ version: z.union([z.string(), z.number()]).optional() }),
});
const withLights = z.object({
  extensions: z.object({ KHR_lights_punctual: z.object({ lights: z.array(z.unknown()) }) }),
});

/** Checks the type of every value that is read, and that every index points at something. */
export async function parseGltf(bytes: Uint8Array, pacer: Pacer): Promise<ParsedGltf> {
  const json = header.safeParse(parseJson(bytes)).data;
  if (!json) throw new PlinthError('wrong-format', 'it is JSON, but not a glTF model');
  const version = String(json.asset.version ?? '1.0');
  if (parseInt(version) !== 2) throw unsupportedVersion(version);
  if (Array.isArray(json.nodes)) checkObjectCount(json.nodes.length);

  const lights = withLights.safeParse(json).data?.extensions.KHR_lights_punctual.lights;
  const schema = gltfSchema((name) => {
    const list = name === 'lights' ? lights : json[name];
    const length = Array.isArray(list) ? list.length : 0;
    return z.int().refine((index) => index >= 0 && index < length, {
      error: ({ input }) => `it refers to ${name}[${String(input)}], which the file does not have`,
    });
  });
  const long = LONG_LISTS.filter((name) => Array.isArray(json[name]));
  const head = { ...json, ...Object.fromEntries(long.map((name) => [name, []])) };
  const gltf = checked<Gltf>(schema, head, (path) => path);
  for (const name of long) {
    const items = json[name] as unknown[];
    const results: unknown[] = gltf[name];
    for (let start = 0; start < items.length; start += BATCH) {
      const batch = items.slice(start, start + BATCH);
      results.push(
        ...checked<unknown[]>(schema.shape[name], batch, ([at, ...rest]) => [
          name,
          start + Number(at),
          ...rest,
        ]),
      );
      if (pacer.isDue(batch.length)) await pacer.rest(start / items.length, `Checking ${name}`);
    }
  }
  return { gltf, json };
}

function checked<Value>(
  schema: z.ZodType<Value>,
  value: unknown,
  toFilePath: (path: PropertyKey[]) => PropertyKey[],
): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const fault = issue?.message.replace(/^Invalid \w+: /, '').replace('undefined', 'nothing');
  const place = z.core.toDotPath(toFilePath(issue?.path ?? []));
  throw damaged(`${place} is wrong (${fault ?? 'unreadable'})`);
}

function parseJson(bytes: Uint8Array): unknown {
  // Some exporters pad a GLB's JSON with zeros, where the specification asks for spaces.
  const padded = toUtf8(bytes);
  checkSize('its JSON', padded.length, LARGEST_JSON_BYTES);
  const text = padded.toString('utf8', 0, padded.findLastIndex((byte) => byte !== 0) + 1).trim();
  try {
    return JSON.parse(text);
  } catch (error) {
    if (text.startsWith('version https://git-lfs'))
      throw new PlinthError(
        'wrong-format',
        'it is a Git LFS pointer; run "git lfs pull" to get the model',
      );
    if (!text.startsWith('{')) throw new PlinthError('wrong-format', 'it is not a glTF model');
    throw damaged(`its JSON is cut short or damaged (${messageOf(error).replace(/\s+/g, ' ')})`, {
      cause: error,
    });
  }
}
