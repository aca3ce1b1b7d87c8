import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import '../../builtins';
import { Vector } from '../../../shared/data/Vector';
import { Endpoint } from '../../../shared/protocol/Endpoint';
import { BFM_INTERACTEND, BFM_INTERACTSTART } from '../../../shared/protocol/interactionMessages';
import * as bfm from '../../../shared/protocol/viewportMessages';
import { DEFAULT_SURFACE } from '../../../shared/scene/Surface';
import { MATERIAL } from '../../builtins/material';
import { addMaterialTag, MATERIAL_TAG } from '../../builtins/materialTag';
import { FileServer } from '../../editor/FileServer';
import { OpenScene, UNTITLED } from '../../editor/OpenScene';
import type { UserPrompts } from '../../gui/UserPrompts';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import { BaseObject } from '../../scene/nodes/BaseObject';
import * as base from '../../scene/parameters/baseParameters';
import { listSubtree } from '../../scene/nodes/walk';
import { ViewportManager } from './ViewportManager';

type Receiver = { onPacket(packet: Uint8Array): void };

/** A panel that keeps what its patches add up to. */
function connect(scene: OpenScene, files = new FileServer()) {
  const receivers: Receiver[] = [];
  const traffic = { bytes: 0, patches: [] as bfm.ViewPatch[] };
  const [window, panel] = [0, 1].map(
    (side) =>
      new Endpoint({
        listen: (receiver) => (receivers[side] = receiver),
        send: (packet) => {
          traffic.bytes += packet.length;
          receivers[1 - side]!.onPacket(packet);
        },
      }),
  ) as [Endpoint, Endpoint];
  const prompts = { reportError: (error: unknown) => expect.fail(String(error)) };
  new ViewportManager({ window, scene, files, prompts: prompts as unknown as UserPrompts });
  const state = {
    looks: new Map<number, bfm.Look>(),
    matrices: new Map<number, number[]>(),
    surfaces: new Map<number, bfm.ViewSurface>(),
    selected: new Set<number>(),
    below: new Set<number>(),
  };
  const channel = panel.channel('viewport');
  channel.handle(bfm.BFM_VIEW_PATCH, ({ patch }) => {
    traffic.patches.push(patch);
    if (patch.scene) for (const part of Object.values(state)) part.clear();
    for (const marker of bfm.unpackMarkers(patch.removed)) {
      state.looks.delete(marker);
      state.matrices.delete(marker);
    }
    for (const [marker, surface] of patch.surfaces) {
      if (surface) state.surfaces.set(marker, surface);
      else state.surfaces.delete(marker);
    }
    for (const { look, objects } of patch.looks)
      for (const marker of bfm.unpackMarkers(objects)) state.looks.set(marker, look);
    for (const [marker, elements] of bfm.unpackPlacements(patch.placements))
      state.matrices.set(marker, [...elements]);
    if (!patch.selection) return;
    state.selected = new Set(bfm.unpackMarkers(patch.selection.selected));
    state.below = new Set(bfm.unpackMarkers(patch.selection.below));
  });
  window.start();
  panel.start();
  const caughtUp = async () => {
    while (traffic.patches.at(-1).isPartial) await setImmediate();
  };
  const subscribe = () => channel.call(bfm.BFM_VIEW_SUBSCRIBE, {}).then(caughtUp);
  return { channel, state, traffic, subscribe, caughtUp };
}

function add(scene: OpenScene, type: string, parent: BaseObject | null = null) {
  const object = BaseObject.alloc(type);
  scene.edit('Add', (doc) => doc.insertObject(object, parent));
  return object;
}

const flushed = () => Promise.resolve();

describe('patches', () => {
  it('are sent only while the panel is subscribed', async () => {
    const scene = new OpenScene();
    const { channel, traffic, state, subscribe } = connect(scene);
    const cube = add(scene, 'cube');
    await flushed();
    expect(traffic.bytes).toBe(0);
    await subscribe();
    expect([...state.looks.keys()]).toEqual([cube.marker]);
    await channel.call(bfm.BFM_VIEW_UNSUBSCRIBE, {});
    scene.replace(new BaseDocument(), UNTITLED);
    await flushed();
    expect(traffic.patches).toHaveLength(1);
  });

  it('start afresh when another scene is opened', async () => {
    const scene = new OpenScene();
    add(scene, 'cube');
    const { state, traffic, subscribe } = connect(scene);
    await subscribe();
    scene.replace(new BaseDocument(), UNTITLED);
    await flushed();
    expect(traffic.patches.at(-1)?.scene).toBe(scene.doc.marker);
    expect(state.looks.size).toBe(0);
  });

  it('hold only the matrices of a moved object and its descendants', async () => {
    const scene = new OpenScene();
    for (let count = 0; count < 2000; count++) add(scene, 'cube');
    const parent = add(scene, 'cube');
    const child = add(scene, 'cube', parent);
    scene.doc.setSelection([parent]);
    const { channel, traffic, subscribe } = connect(scene);
    await subscribe();
    expect(traffic.patches[0]?.looks).toHaveLength(1);
    traffic.bytes = 0;
    await channel.call(bfm.BFM_VIEW_MOVE, { offset: [1, 0, 0] });
    const { placements, ...rest } = traffic.patches.at(-1)!;
    const markers = [...bfm.unpackPlacements(placements)].map(([marker]) => marker);
    expect(markers).toEqual([parent.marker, child.marker]);
    expect(rest).toEqual({ removed: new Uint8Array(), surfaces: [], looks: [] });
    expect(traffic.bytes).toBeLessThan(1024);
  });

  it('bring a large scene in packed slices, and miss no edit that comes between them', async () => {
    const scene = new OpenScene();
    const files = new FileServer();
    const groups = [0, 1, 2].map(() => add(scene, 'null'));
    scene.edit('Fill', () => {
      for (let count = 0; count < 15_000; count++)
        BaseObject.alloc('null').insertUnderLast(groups[count % 3]);
    });
    const live = connect(scene, files);
    await live.channel.call(bfm.BFM_VIEW_SUBSCRIBE, {});
    expect(live.state.looks.size).toBeLessThanOrEqual(8192);
    scene.edit('Edit', () => {
      groups[0].setTransform({ position: new Vector(1, 2, 3) });
      const rescued = groups[1].getDownLast();
      rescued.remove();
      rescued.insertUnder(groups[0]);
      groups[1].remove();
      groups[2].getDownLast().remove();
    });
    await live.caughtUp();
    const fresh = connect(scene, files);
    await fresh.subscribe();
    expect(fresh.state.looks.size).toBe(10_002);
    expect(live.state).toEqual(fresh.state);
    expect(fresh.traffic.bytes).toBeLessThan(10_002 * 58);
  });

  it('name an embedded image by id', async () => {
    const scene = new OpenScene();
    const files = new FileServer();
    const image = { name: 'a.png', bytes: new Uint8Array(100_000) };
    const material = BaseMaterial.alloc('material');
    material.set(MATERIAL.baseColorMap, { ...DEFAULT_SURFACE.baseColorMap, image });
    scene.edit('Add', (doc) => doc.insertMaterial(material));
    const { state, traffic, subscribe } = connect(scene, files);
    await subscribe();
    const { maps } = state.surfaces.get(material.marker)!;
    expect(maps.baseColorMap?.image).toBe(files.idOfImage(image));
    expect(traffic.bytes).toBeLessThan(1024);
  });

  it('hide what inherits from a hidden object, but not what is set to On', async () => {
    const scene = new OpenScene();
    const root = add(scene, 'null');
    const inheriting = add(scene, 'cube', root);
    const on = add(scene, 'cube', inheriting);
    const { state, subscribe } = connect(scene);
    await subscribe();
    scene.edit('Hide', () => {
      root.set(base.ID_BASEOBJECT_VISIBILITY_EDITOR, base.OBJECT_OFF);
      on.set(base.ID_BASEOBJECT_VISIBILITY_EDITOR, base.OBJECT_ON);
    });
    await flushed();
    expect(state.looks.get(inheriting.marker)).toEqual({});
    expect(state.looks.get(on.marker)?.mesh).toBeDefined();
  });

  it.each([1, 2, 3, 4])('add up to a fresh subscription (seed %i)', async (seed) => {
    const random = (count: number) => (seed = (seed * 48271) % 2147483647) % count;
    const any = <T>(items: readonly T[]) => items[random(items.length || 1)];
    const scene = new OpenScene();
    const { doc } = scene;
    const files = new FileServer();
    const edits: ((object: BaseObject, material?: BaseMaterial) => unknown)[] = [
      (object) => object.setTransform({ position: new Vector(random(9), random(9), 1) }),
      (object) => object.setTransform({ rotation: new Vector(random(9)), scale: new Vector(-1) }),
      (object) => object.set(base.ID_BASEOBJECT_VISIBILITY_EDITOR, any([0, 1, 2] as const)!),
      (object) => random(3) === 0 && object.remove(),
      (object) => {
        const inside = listSubtree(object);
        object.remove();
        doc.insertObject(object, any(doc.getObjects().filter((other) => !inside.includes(other))));
      },
      () => doc.insertMaterial(BaseMaterial.alloc('material')),
      (object, material) => material && addMaterialTag(object, material),
      (object) => object.getFirstTag()?.remove(),
      (object) => object.getFirstTag()?.set(MATERIAL_TAG.part, random(3)),
      (_, material) => material?.set(MATERIAL.roughness, random(9) / 9),
      (_, material) => random(2) === 0 && material?.remove(),
      (object) => doc.setSelection([object], 'toggle'),
    ];
    const live = connect(scene, files);
    const fresh = connect(scene, files);
    await live.subscribe();
    for (let step = 0; step < 300; step++) {
      for (let burst = random(3); burst >= 0; burst--) {
        const object = any(doc.getObjects());
        const choice = random(12);
        if (!object || choice === 0) add(scene, any(['cube', 'null', 'light', 'camera'])!, object);
        else if (choice < 3) doc.doUndo();
        else if (choice === 3) doc.doRedo();
        else scene.edit('Edit', () => any(edits)!(object, any(doc.getMaterials())));
      }
      await fresh.subscribe();
      expect(live.state).toEqual(fresh.state);
    }
    expect(live.state.looks.size).toBe(doc.getObjects().length);
  });
});

describe('a move', () => {
  async function drag(scene: OpenScene, offset: [number, number, number], escape = false) {
    const { channel } = connect(scene);
    channel.post(BFM_INTERACTSTART, {});
    await channel.call(bfm.BFM_VIEW_MOVE, { offset: [9, 9, 9] });
    await channel.call(bfm.BFM_VIEW_MOVE, { offset });
    await channel.call(BFM_INTERACTEND, { escape });
  }

  it('is in world space under a turned and scaled parent, and moves a selected child once', async () => {
    const scene = new OpenScene();
    const parent = add(scene, 'null');
    const cube = add(scene, 'cube', parent);
    const child = add(scene, 'cube', cube);
    scene.edit('Turn', () =>
      parent.setTransform({ rotation: new Vector(0.3, 1, 2), scale: new Vector(2, -3, 0.5) }),
    );
    scene.doc.setSelection([child, cube]);
    await drag(scene, [1, 2, 3]);
    expect(
      child
        .getMg()
        .off.sub(new Vector(1, 2, 3))
        .getLength(),
    ).toBeLessThan(1e-12);
    expect(child.getTransform().position).toEqual(Vector.ZERO);
    expect(scene.doc.history.undoLabel).toBe('Move');
    scene.doc.doUndo();
    expect(scene.doc.history.undoLabel).toBe('Turn');
  });

  it('changes one component under a parent turned by a right angle', async () => {
    const scene = new OpenScene();
    const parent = add(scene, 'null');
    const cube = add(scene, 'cube', parent);
    scene.edit('Turn', () => parent.setTransform({ rotation: new Vector(0, Math.PI / 2, 0) }));
    scene.doc.setSelection([cube]);
    await drag(scene, [2, 0, 0]);
    expect(cube.getTransform().position).toEqual(new Vector(0, 0, 2));
  });

  it('leaves no trace when it is escaped', async () => {
    const scene = new OpenScene();
    const cube = add(scene, 'cube');
    scene.doc.setSelection([cube]);
    await drag(scene, [1, 0, 0], true);
    expect(cube.getTransform().position).toEqual(Vector.ZERO);
    expect(scene.doc.history.undoLabel).toBe('Add');
  });
});

it('draws a used-up spline while it or its generator is selected', async () => {
  const scene = new OpenScene();
  const extrude = add(scene, 'extrude');
  const circle = add(scene, 'circle', extrude);
  const { state, subscribe } = connect(scene);
  await subscribe();
  const drawn = () => state.looks.get(circle.marker).mesh?.materials;
  for (const selected of [circle, extrude]) {
    await expect.poll(drawn).toBeUndefined();
    scene.doc.setSelection([selected]);
    await expect.poll(drawn).toEqual([bfm.CURVE_MATERIAL]);
    scene.doc.setSelection([]);
  }
  await expect.poll(drawn).toBeUndefined();
});
