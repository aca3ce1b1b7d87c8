import { Filename } from '../../../shared/data/Filename';
import { textureType } from '../../../shared/scene/Texture';
import { getClips } from '../../animation/keys/clips';
import { getTakes } from '../../animation/takes/takes';
import { clipOf, getKeys, isTrack } from '../../animation/keys/tracks';
import { statLink } from '../../files/disk/networkHosts';
import { blobHash } from '../../files/plinth/blobHash';
import type { BaseDocument } from '../nodes/BaseDocument';
import { getAllAssets } from '../documentAssets';
import { countTriangles } from './pieces';
import { listWithBranches } from '../nodes/walk';

export interface SceneStatistics {
  readonly objects: number;
  /** A mesh counts once for each object or copy that shows it. */
  readonly triangles: number;
  readonly materials: number;
  /** Linked images are told apart by path, embedded ones by content. */
  readonly images: number;
  readonly cameras: number;
  readonly lights: number;
  /** The clips, and one more if the scene has keys of its own. */
  readonly animations: number;
  /** In tree order, without Main. */
  readonly takes: readonly string[];
  /** The paths of linked files that are not there. */
  readonly missingAssets: readonly string[];
}

export async function sceneStatistics(doc: BaseDocument): Promise<SceneStatistics> {
  const objects = doc.getObjects();
  const paths = new Set(getAllAssets(doc).map(({ file }) => file.path));
  return {
    objects: objects.length,
    triangles: objects.reduce((sum, object) => sum + countTriangles(object), 0),
    materials: doc.getMaterials().length,
    images: countImages(doc),
    cameras: objects.filter((object) => object.getLens()).length,
    lights: objects.filter((object) => object.getLight()).length,
    animations: getClips(doc).length + Number(hasOwnKeys(doc)),
    takes: getTakes(doc).map((take) => take.getName()),
    missingAssets: await findMissing([...paths]),
  };
}

function hasOwnKeys(doc: BaseDocument): boolean {
  return listWithBranches(doc).some(
    (node) => isTrack(node) && !clipOf(node) && getKeys(node).length > 0,
  );
}

function countImages(doc: BaseDocument): number {
  const images = new Set<string>();
  for (const node of listWithBranches(doc)) {
    for (const data of node.getDataInstance().storedValues) {
      const image = data.dataType === textureType ? data.get(textureType).image : null;
      if (image) images.add(image instanceof Filename ? image.path : blobHash(image.bytes));
    }
  }
  return images.size;
}

async function findMissing(paths: readonly string[]): Promise<string[]> {
  const found = await Promise.all(paths.map(statLink));
  return paths.filter((_, index) => !found[index]);
}
