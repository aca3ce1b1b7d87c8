import { InstancedMesh, Line, Matrix4, Mesh, Points, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { Vector } from '../../../../shared/data/Vector';
import type { BaseDocument } from '../../../scene/nodes/BaseDocument';
import { listPieces } from '../../../scene/derived/pieces';
import { libraryIo, readByLibrary } from './readByLibrary';

/** Every vertex that Plinth draws, in tree order, three numbers each. */
export function verticesInPlinth(doc: BaseDocument): number[] {
  const vertices: number[] = [];
  for (const object of doc.getObjects())
    for (const { geometry, matrices } of listPieces(object))
      for (const matrix of matrices.map((local) => object.getMg().mul(local)))
        for (const { positions } of geometry.primitives)
          for (let at = 0; at < positions.length; at += 3)
            vertices.push(...matrix.transformPoint(Vector.fromArray(positions, at)).toArray());
  return vertices;
}

/** The same, as three's loader poses the file. It gets no images, which it cannot decode in Node. */
export async function verticesInThree(file: string): Promise<number[]> {
  const document = await readByLibrary(file);
  for (const texture of document.getRoot().listTextures()) texture.dispose();
  for (const buffer of document.getRoot().listBuffers()) buffer.dispose();
  const buffer = document.createBuffer();
  for (const accessor of document.getRoot().listAccessors()) accessor.setBuffer(buffer);
  const bytes = new Uint8Array(await libraryIo.writeBinary(document));
  const { scene } = await new GLTFLoader().parseAsync(bytes.buffer, '');
  scene.updateMatrixWorld(true);

  const vertices: number[] = [];
  const point = new Vector3();
  scene.traverse((object) => {
    if (!(object instanceof Mesh || object instanceof Line || object instanceof Points)) return;
    const mesh = object as Mesh;
    const positions = mesh.geometry.getAttribute('position');
    for (let copy = 0; copy < (object instanceof InstancedMesh ? object.count : 1); copy++) {
      const matrix = new Matrix4();
      if (object instanceof InstancedMesh) object.getMatrixAt(copy, matrix);
      matrix.premultiply(object.matrixWorld);
      for (let at = 0; at < positions.count; at++) {
        if (object instanceof Mesh) mesh.getVertexPosition(at, point);
        else point.fromBufferAttribute(positions, at);
        vertices.push(...point.applyMatrix4(matrix).toArray());
      }
    }
  });
  return vertices;
}

/** The largest difference between two lists, as a share of their largest number. */
export function largestError(actual: readonly number[], wanted: readonly number[]): number {
  if (actual.length !== wanted.length) return Infinity;
  const size = wanted.reduce((most, value) => Math.max(most, Math.abs(value)), Number.MIN_VALUE);
  const errors = wanted.map((value, at) => Math.abs(value - (actual[at] ?? NaN)));
  return errors.reduce((most, error) => Math.max(most, error), 0) / size;
}
