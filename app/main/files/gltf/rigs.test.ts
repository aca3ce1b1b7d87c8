import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { GeData } from '../../../shared/data/GeData';
import { Vector } from '../../../shared/data/Vector';
import { morphWeights } from '../../builtins/morphTag';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { Ocube, Tposemorph, Tweights } from '../../scene/types/nodeIds';
import { loadScene } from '../loadScene';
import { exportGltf, throughPlinth } from './testing/exportGltf';
import { openGltf } from './testing/fixtures';
import { outlineGltf } from './testing/outlineGltf';
import { riggedGltf } from './testing/riggedGltf';
import { largestError, verticesInPlinth, verticesInThree } from './testing/worldVertices';

const close = (values) => [...values].map((value) => expect.closeTo(value, 5));

/** Three, given the export, must show what Plinth shows. */
async function expectSamePose(doc) {
  const written = await exportGltf(doc);
  expect(largestError(await verticesInThree(written.file), verticesInPlinth(doc))).toBeLessThan(
    1e-6,
  );
  return written;
}

describe('a rigged model', () => {
  it('is posed as three poses it, and leaves a scene file as it came', async () => {
    const { doc, folder, warnings } = await openGltf(riggedGltf());
    const original = path.join(folder, 'model.gltf');
    expect(warnings).toEqual([]);
    expect(verticesInPlinth(doc)).toEqual(close(await verticesInThree(original)));
    const { file, json } = await expectSamePose(await throughPlinth(doc));
    expect(await outlineGltf(file)).toEqual(await outlineGltf(original, true));
    expect(json.accessors[json.meshes[0].primitives[0].attributes.POSITION].max).toEqual([1, 1, 0]);
  });

  it('follows eight influences', async () => {
    const { doc } = await openGltf(riggedGltf(true));
    // Half stays at (0, 0, 3) with the hip; the foot takes the other half to (4 × 0.28, 0, 3 − 4 × 0.96).
    expect(verticesInPlinth(doc).slice(0, 3)).toEqual(close([0.56, 0, 1.08]));
    const { file } = await exportGltf(await throughPlinth(doc));
    expect(verticesInPlinth((await loadScene(file)).doc)).toEqual(close(verticesInPlinth(doc)));
  });

  it('has a slider for each target, which moves positions, normals and tangents', async () => {
    const { doc } = await openGltf(riggedGltf());
    const leg = doc.searchObject('Leg');
    const { tag, entries } = morphWeights(leg);
    expect(entries.map(({ key, label }) => [key, label])).toEqual([
      ['weight1', 'Wide'],
      ['weight2', 'Deep'],
    ]);
    expect(tag.getParameter(entries[0]).getFloat()).toBe(0.5);
    doc.transact('Morph', () => tag.setParameter('weight2', GeData.float(1)));
    await expectSamePose(await throughPlinth(doc));
    leg.getTag(Tweights).remove();
    const [{ positions, normals, tangents }] = leg.getDeformedGeometry().primitives;
    expect([...positions.slice(3, 6)]).toEqual([1.5, 0, 2]);
    expect([...normals.slice(0, 3)]).toEqual(close([0, Math.SQRT1_2, Math.SQRT1_2]));
    expect([...tangents.slice(0, 4)]).toEqual(close([Math.SQRT1_2, Math.SQRT1_2, 0, -1]));
  });

  it('turns normals and tangents with their joint', async () => {
    const { doc } = await openGltf(riggedGltf());
    const leg = doc.searchObject('Leg');
    leg.setTransform({ scale: Vector.ONE });
    const [{ normals, tangents }] = leg.getDeformedGeometry().primitives;
    expect([...normals.slice(9)]).toEqual(close([0.96, 0, 0.28]));
    expect([...tangents.slice(12)]).toEqual(close([0.28, 0, -0.96, -1]));
  });

  it('follows a joint that is moved, deleted and brought back', async () => {
    const { doc } = await openGltf(riggedGltf());
    const knee = doc.searchObject('Knee');
    const topRight = () => verticesInPlinth(doc).slice(9);
    expect(topRight()).toEqual(close([0.42, 1, 1.56]));
    doc.transact('Move', () => knee.setTransform({ position: new Vector(0, 5, 0) }));
    expect(topRight()).toEqual(close([0.42, 5, 1.56]));
    doc.transact('Delete', () => knee.remove());
    expect(topRight()).toEqual(close([1.5, 1, 3]));
    expect((await expectSamePose(await throughPlinth(doc))).json.skins[0].joints).toHaveLength(1);
    doc.doUndo();
    expect(topRight()).toEqual(close([0.42, 5, 1.56]));
    doc.transact('Delete', () => doc.searchObject('Hip').remove());
    expect((await expectSamePose(doc)).json.skins).toBeUndefined();
  });

  it('gives a copy its own joints, and writes their mesh once', async () => {
    const { doc } = await openGltf(riggedGltf());
    const before = verticesInPlinth(doc);
    const copy = doc.searchObject('Rig').getClone();
    doc.objects.insertLast(copy);
    copy.getDownLast().setTransform({ position: new Vector(0, 10, 0) });
    const raised = before.map((value, at) => (at % 3 === 1 ? value + 10 : value));
    expect(verticesInPlinth(doc)).toEqual(close([...before, ...raised]));
    copy.getDown().getTag(Tposemorph).setParameter('weight1', GeData.float(0));
    const { json } = await expectSamePose(await throughPlinth(doc));
    expect([json.meshes.length, json.skins.length]).toEqual([1, 2]);
  });

  it('gets one node above joints that were moved apart', async () => {
    const { doc } = await openGltf(riggedGltf());
    const knee = doc.searchObject('Knee');
    knee.remove();
    doc.objects.insertLast(knee);
    const { json } = await expectSamePose(doc);
    expect(json.scenes[0].nodes.map((node) => json.nodes[node].name)).toEqual(['Root']);
  });

  it('takes its joints along in a selection', async () => {
    const { doc } = await openGltf(riggedGltf());
    const vertices = verticesInPlinth(doc);
    BaseObject.alloc(Ocube).insertUnderLast(doc.searchObject('Hip'));
    const { file, json } = await exportGltf(doc, { only: [doc.searchObject('Leg')] });
    expect(json.nodes.map(({ name }) => name)).toEqual(['Rig', 'Leg', 'Hip', 'Knee', 'Foot']);
    expect(await verticesInThree(file)).toEqual(close(vertices));
  });

  it('is written as posed, with a warning, when it is skinned before it is morphed', async () => {
    const { doc } = await openGltf(riggedGltf());
    const leg = doc.searchObject('Leg');
    const skin = leg.getTag(Tweights);
    skin.remove();
    leg.insertTag(skin);
    expect((await expectSamePose(doc)).warnings).toEqual([
      expect.stringContaining('as it is posed'),
    ]);
  });

  it('brings in a skeleton that its scene leaves out', async () => {
    const model = riggedGltf();
    model.nodes[0].children = [1];
    const { doc, warnings } = await openGltf(model);
    expect(doc.objects.getItems().map((object) => object.getName())).toEqual(['Rig', 'Hip']);
    expect(warnings).toEqual([]);
  });

  it.each([
    [{ joints: [2] }, 'follows a joint that it does not have'],
    [{ joints: [2, 3], inverseBindMatrices: 0 }, 'an inverse bind matrix for each joint'],
    [{ joints: [9] }, 'nodes[9]'],
  ])('is refused with the skin %j', async (skin, cause) => {
    await expect(openGltf({ ...riggedGltf(), skins: [skin] })).rejects.toThrow(cause);
  });
});
