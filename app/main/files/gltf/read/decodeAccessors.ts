import { type Accessor, type GLTF, Logger, NodeIO } from '@gltf-transform/core';
import { EXTMeshoptCompression, KHRDracoMeshCompression } from '@gltf-transform/extensions';
import { damaged, itemAt } from '../../models/damaged';
import { COMPONENT_BYTES, ELEMENT_SIZES, type Gltf } from './gltfSchema';

type AccessorDefinition = Gltf['accessors'][number];

/** The file's accessors, with interleaved, sparse, Draco and meshopt data unpacked. */
export async function decodeAccessors(
  gltf: Gltf,
  buffers: readonly Uint8Array[],
): Promise<Accessor[]> {
  gltf.accessors.forEach((accessor, index) => {
    if (!fitsItsViews(gltf, accessor))
      throw damaged(`accessors[${index}] reaches past the end of its data`);
  });
  const dracoPrimitives = gltf.meshes
    .flatMap((mesh) => mesh.primitives)
    .filter(({ extensions }) => extensions?.KHR_draco_mesh_compression)
    .map(({ attributes, indices, extensions }) => ({ attributes, indices, extensions }));

  const io = new NodeIO()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions([KHRDracoMeshCompression, EXTMeshoptCompression]);
  const extensionsUsed: string[] = [];
  if (dracoPrimitives.length > 0) {
    const { default: draco } = await import('draco3dgltf');
    io.registerDependencies({ 'draco3d.decoder': await draco.createDecoderModule() });
    extensionsUsed.push(KHRDracoMeshCompression.EXTENSION_NAME);
  }
  if (gltf.bufferViews.some(({ extensions }) => extensions?.EXT_meshopt_compression)) {
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    await MeshoptDecoder.ready;
    io.registerDependencies({ 'meshopt.decoder': MeshoptDecoder });
    extensionsUsed.push(EXTMeshoptCompression.EXTENSION_NAME);
  }

  // The library gets the data alone: it trusts indices, and it cannot leave an image unread.
  const json: GLTF.IGLTF = {
    asset: { version: '2.0' },
    extensionsUsed,
    buffers: buffers.map(({ byteLength }, index) => ({ uri: `${index}.bin`, byteLength })),
    bufferViews: gltf.bufferViews,
    accessors: gltf.accessors,
    meshes: [{ primitives: dracoPrimitives }],
  };
  const resources = Object.fromEntries(
    buffers.map((bytes, index) => [`${index}.bin`, bytes as Uint8Array<ArrayBuffer>]),
  );
  try {
    return (await io.readJSON({ json, resources })).getRoot().listAccessors();
  } catch (error) {
    const kind = extensionsUsed.length > 0 ? 'compressed mesh' : 'mesh';
    throw damaged(`its ${kind} data is damaged`, { cause: error });
  }
}

/** The library's own type for this needs Float16Array, which Node 20 lacks. */
export function arrayOf(accessor: Accessor): ArrayLike<number> {
  return accessor.getArray() as ArrayLike<number>;
}

/** An accessor's numbers, `size` to an element, with integers scaled as it asks. What it lacks is 1, as for alpha. */
export function toFloats(accessor: Accessor, size: number): Float32Array {
  const array = arrayOf(accessor);
  if (array instanceof Float32Array && accessor.getElementSize() === size) return array;
  const floats = new Float32Array(accessor.getCount() * size).fill(1);
  const element: number[] = [];
  for (let index = 0; index < accessor.getCount(); index++)
    floats.set(accessor.getElement(index, element), index * size);
  return floats;
}

function fitsItsViews(gltf: Gltf, accessor: AccessorDefinition): boolean {
  const fits = ({
    bufferView,
    byteOffset,
    componentType,
    type,
    count,
  }: AccessorDefinition): boolean => {
    if (bufferView === undefined || count === 0) return true;
    const { byteStride, byteLength, extensions } = itemAt(gltf.bufferViews, bufferView);
    const meshopt = extensions?.EXT_meshopt_compression;
    const elementBytes = COMPONENT_BYTES[componentType] * ELEMENT_SIZES[type];
    const end = byteOffset + (count - 1) * (byteStride ?? elementBytes) + elementBytes;
    return end <= (meshopt ? meshopt.count * meshopt.byteStride : byteLength);
  };
  const { sparse } = accessor;
  if (!sparse) return fits(accessor);
  const { count, indices, values } = sparse;
  return (
    fits(accessor) &&
    fits({ ...accessor, ...indices, count, type: 'SCALAR' }) &&
    fits({ ...accessor, ...values, count })
  );
}
