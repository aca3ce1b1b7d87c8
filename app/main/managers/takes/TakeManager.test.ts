import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import * as assets from '../../../shared/protocol/assetMessages';
import { BFM_RENAME } from '../../../shared/protocol/objectMessages';
import * as bfm from '../../../shared/protocol/takeMessages';
import { getInfluences } from '../../animation/influences';
import { influencesIn } from '../../animation/takes/takes';
import {
  animatedScene,
  goTo,
  read,
  reopened,
  textOf,
  write,
} from '../../animation/testing/animatedScene';
import { withTake } from '../../animation/takes/withTake';
import { MATERIAL } from '../../builtins/material';
import { renderAllTakes } from '../../editor/commands/renderAllTakes';
import { assignMaterial } from '../../editor/drops/assignMaterial';
import { NodeClipboard } from '../../editor/NodeClipboard';
import { startEditor } from '../../editor/testing/startEditor';
import { collectAssets } from '../../files/collect/collectAssets';
import { groupObjects } from '../../scene/edits/arrangeNodes';
import { RENDER } from '../../scene/parameters/documentParameters';
import { mergeDocument } from '../../scene/edits/mergeDocument';
import { moveNodes, placeAtEnd } from '../../scene/edits/placeNodes';
import { addMaterial, addObject } from '../../scene/testing/scenes';
import * as sdk from '../../sdk';
import { scratchFolder } from '../../testing/scratchFolder';
import { put } from '../assets/testing/texturedScene';

/** Cubes A and B, and the take Tall under the take Big, which is current. */
function takeScene() {
  const { doc, cubes, edit } = animatedScene('A', 'B');
  const big = sdk.addTake(doc, 'Big');
  const tall = sdk.addTake(doc, 'Tall', big);
  doc.setCurrentTake(big);
  const inTake = (take, work) => withTake(doc, take, () => edit(work));
  const inEach = (look) => [null, big, tall].map((take) => withTake(doc, take, look));
  const animate = (node, key, from, to) => {
    for (const [frame, value] of [
      [30, to],
      [0, from],
    ]) {
      goTo(doc, frame);
      write(node, key, value);
      edit(() => sdk.setKey(node, key));
    }
  };
  const atFrame = (frame, look) => {
    goTo(doc, frame);
    const seen = look();
    goTo(doc, 0);
    return seen;
  };
  return { doc, a: cubes[0], b: cubes[1], big, tall, edit, inTake, inEach, animate, atFrame };
}

const takeNamed = (doc, name) => sdk.getTakes(doc).find((take) => take.getName() === name);

describe('revert and push', () => {
  it('acts on one number of a vector that was overridden whole', () => {
    const { a, edit, inEach } = takeScene();
    edit(() => a.setParameter('size', sdk.GeData.vector(new sdk.Vector(2, 3, 4))));
    edit(() => sdk.revertOverride(a, 'size.x'));
    edit(() => sdk.pushToParent(a, 'size.y'));
    expect(inEach(() => read(a, 'size').toArray())).toEqual([
      [1, 3, 1],
      [1, 3, 4],
      [1, 3, 4],
    ]);
  });

  it('replaces the keys and formulas that would hide what is pushed, in one undo step', () => {
    const { doc, a, big, tall, edit, inTake, inEach, animate, atFrame } = takeScene();
    inTake(null, () => sdk.setDriver(a, 'size.x', '=7'));
    withTake(doc, null, () => animate(a, 'size.y', 8, 9));
    doc.setCurrentTake(tall);
    animate(a, 'size.x', 2, 4);
    write(a, 'size.y', 5);
    edit(() => sdk.setDriver(a, 'size.z', '=size.x*2'));
    const sizes = () => atFrame(30, () => inEach(() => read(a, 'size').toArray()));
    edit(() => sdk.pushToParent(a, 'size'));
    expect(sizes()).toEqual([
      [7, 9, 1],
      [4, 5, 8],
      [4, 5, 8],
    ]);
    doc.setCurrentTake(big);
    const before = textOf(doc);
    edit(() => sdk.pushToParent(a, 'size'));
    expect(sizes()).toEqual([
      [4, 5, 8],
      [4, 5, 8],
      [4, 5, 8],
    ]);
    expect([big, tall].flatMap((take) => influencesIn(take))).toEqual([]);
    doc.doUndo();
    expect(textOf(doc)).toBe(before);
  });
});

describe('the panel', () => {
  async function startPanel(doc) {
    const started = await startEditor(doc);
    const [takes, overrides] = ['takes', 'overrides'].map((name) => started.window.channel(name));
    const panel = { list: null, shown: null };
    takes.handle(bfm.BFM_TAKES_LIST, ({ list }) => void (panel.list = list));
    overrides.handle(bfm.BFM_OVERRIDES_ROWS, ({ shown }) => void (panel.shown = shown));
    await takes.call(bfm.BFM_TAKES_SUBSCRIBE, {});
    await overrides.call(bfm.BFM_OVERRIDES_RANGE, { start: 0, count: 10 });
    const onTake = (take, action) => takes.call(bfm.BFM_TAKES_ACT, { take, action });
    const tree = () => panel.list.takes.map(({ name, depth }) => `${depth}${name}`).join();
    return { ...started, takes, overrides, panel, onTake, tree };
  }

  it('duplicates, renames, moves and deletes takes, and sets their cameras', async () => {
    const { doc, a, big, tall } = takeScene();
    const camera = addObject(doc, 'Hero', 'camera');
    write(a, 'size.x', 2);
    const { takes, panel, onTake, tree } = await startPanel(doc);
    await takes.call(bfm.BFM_TAKES_SET_CAMERA, { take: big.marker, camera: camera.marker });
    expect(panel.list.takes.map((row) => [row.camera?.name, row.hasOwnCamera])).toEqual([
      [undefined, false],
      ['Hero', true],
      ['Hero', false],
    ]);
    const copy = await onTake(big.marker, 'duplicate');
    expect(tree()).toBe('0Main,1Big,2Tall,1Big 2,2Tall 2');
    expect([read(a, 'size.x'), doc.get(RENDER.camera).marker]).toEqual([2, camera.marker]);
    for (const name of ['Main', ' Tall '])
      await expect(takes.call(BFM_RENAME, { node: copy, name })).rejects.toThrow(/already/);
    await expect(
      takes.call(bfm.BFM_TAKES_DROP, { take: big.marker, target: tall.marker, side: 'last' }),
    ).rejects.toThrow(/inside itself/);
    await onTake(copy, 'in');
    expect(tree()).toBe('0Main,1Big,2Tall,2Big 2,3Tall 2');
    await onTake(big.marker, 'delete');
    expect([tree(), panel.list.current, getInfluences(a)]).toEqual(['0Main', 0, []]);
  });

  it('lists an overridden map by the name of its image', async () => {
    const { doc, edit } = takeScene();
    const material = withTake(doc, null, () => edit(() => addMaterial(doc, 'Oak')));
    const map = material.get(MATERIAL.baseColorMap);
    const { panel, settle } = await startPanel(doc);
    for (const [image, value] of [
      [new sdk.Filename('/maps/oak.png'), 'oak.png'],
      [null, 'None'],
    ]) {
      edit(() => material.set(MATERIAL.baseColorMap, { ...map, image }));
      await settle();
      expect(panel.shown.rows).toMatchObject([{ parameter: 'Color Map', value }]);
    }
  });

  it('lists what a take holds, pushes it all, and says in which take an undone edit was', async () => {
    const { doc, a, b, big, edit, animate } = takeScene();
    const { overrides, panel, onTake, run, seen, settle } = await startPanel(doc);
    write(a, 'size.x', 2);
    animate(b, 'size.y', 1, 3);
    edit(() => sdk.setDriver(b, 'size.z', '=A.size.x'));
    await settle();
    expect(panel.shown.rows.map(({ host, value }) => `${host.name} ${value}`)).toEqual([
      'A 2 m',
      'B 1 m',
      'B 2 keys',
      'B =A.size.x',
    ]);
    await overrides.call(bfm.BFM_OVERRIDES_ACT, {
      row: panel.shown.rows[2].node,
      action: 'select',
    });
    expect(doc.getActiveObjects()).toEqual([b]);
    await overrides.call(bfm.BFM_OVERRIDES_ACT, { row: null, action: 'push' });
    await onTake(0, 'makeCurrent');
    expect([influencesIn(big), read(b, 'size.z'), seen.notices]).toEqual([[], 2, []]);
    await run('edit.undo');
    await settle();
    expect(seen.notices.map(({ text }) => text)).toEqual([
      'Undid Push to Parent in the take “Big”',
    ]);
  });

  it('renders each take with its own settings, over no file, and stays in its take', async () => {
    const { doc, big, tall, inTake } = takeScene();
    inTake(tall, () => {
      tall.setName('a/b');
      doc.setAll(RENDER, { width: 7, format: 1 });
    });
    const { editor, folder } = await startEditor(doc);
    const out = path.dirname(put(folder, 'out/Untitled-Main.png'));
    const prompts = {
      chooseFile: async () => out,
      runTask: (_, work) => work(new AbortController().signal, () => undefined),
      notify: () => undefined,
    };
    const rendered = [];
    const render = async (_, { width }) => {
      rendered.push([doc.getCurrentTake(), width]);
      const bitmap = new sdk.BaseBitmap();
      bitmap.init(2, 2);
      return bitmap;
    };
    await renderAllTakes({ scene: editor.scene, prompts }, folder, { render });
    expect(rendered).toEqual([
      [null, 1920],
      [big, 1920],
      [tall, 7],
    ]);
    expect(fs.readdirSync(out).sort()).toEqual([
      'Untitled-Big.png',
      'Untitled-Main.png',
      'Untitled-Main_2.png',
      'Untitled-a_b.jpg',
    ]);
    expect(doc.getCurrentTake()).toBe(big);
  });
});

describe('editing in a take', () => {
  it('assigns a material there alone, and finds it for Replace With and Remove Unused', () => {
    const { doc, a, b, tall, edit, inTake, inEach } = takeScene();
    const [red, blue, green] = ['red', 'blue', 'green'].map((name) => addMaterial(doc, name));
    const looks = () =>
      inEach(() => [a, b].map((each) => each.getPartMaterials()[0]?.getName()).join());
    inTake(null, () => assignMaterial(a, red, null));
    edit(() => [a, b].forEach((each) => assignMaterial(each, blue, null)));
    expect(looks()).toEqual(['red,', 'blue,blue', 'blue,blue']);
    inTake(null, () => assignMaterial(b, red, null));
    expect([looks(), sdk.getUnusedMaterials(doc)]).toEqual([
      ['red,red', 'blue,blue', 'blue,blue'],
      [green],
    ]);
    inTake(tall, () => sdk.setKey(a.getTags()[0], 'material'));
    inTake(tall, () => assignMaterial(a, red, null));
    edit(() => sdk.replaceMaterial(doc, blue, green));
    goTo(doc, 1);
    expect([looks(), sdk.getUnusedMaterials(doc)]).toEqual([
      ['red,red', 'green,green', 'green,green'],
      [blue],
    ]);
  });

  it('keeps a dropped image to the take, also on a duplicate and after cut and paste', async () => {
    const { doc, a, inEach } = takeScene();
    const { drop, select, run } = await startEditor(doc);
    await drop(
      [
        {
          name: 'label.png',
          bytes: await sharp({ create: { width: 2, height: 2, channels: 3, background: 'red' } })
            .png()
            .toBuffer(),
        },
      ],
      { kind: 'node', node: a.marker },
    );
    await select(a);
    for (const command of ['duplicate', 'cut', 'paste']) await run(`edit.${command}`);
    const looks = () =>
      [a, ...doc.getActiveObjects()].map((each) => each.getPartMaterials()[0]?.getName()).join();
    expect(inEach(looks)).toEqual([',', 'label,label', 'label,label']);
  });

  it('keeps a generator’s material of each take when it is made editable', async () => {
    const { doc, a, edit, inEach } = takeScene();
    const cloner = addObject(doc, 'Cloner', 'cloner');
    edit(() => moveNodes([a], placeAtEnd(cloner)));
    const blue = addMaterial(doc, 'blue');
    edit(() => assignMaterial(cloner, blue, null));
    const { select, run } = await startEditor(doc);
    await select(cloner);
    await run('edit.makeEditable');
    const last = doc.searchObject('Cloner').getDownLast();
    expect(inEach(() => last.getPartMaterials()[0])).toEqual([null, blue, blue]);
  });

  it('lists, collects and embeds files that only an override or a key uses', async () => {
    const { doc, edit, inEach } = takeScene();
    const [folder, project] = [scratchFolder(), scratchFolder()];
    const material = addMaterial(doc, 'm');
    edit(() => {
      const image = new sdk.Filename(put(folder, 'wood.png'));
      material.set(MATERIAL.baseColorMap, { ...material.get(MATERIAL.baseColorMap), image });
      sdk.setKey(material, MATERIAL.baseColorMap);
    });
    const image = () => material.get(MATERIAL.baseColorMap).image;
    const owners = (options) => sdk.getAllAssets(doc, options).map(({ owner }) => owner.getType());
    expect(owners({ texturesOnly: true })).toEqual(owners({}));
    await collectAssets(doc, project);
    const copy = path.join(project, 'assets', 'wood.png');
    expect(inEach(() => image()?.path)).toEqual([undefined, copy, copy]);
    doc.setCurrentTake(null);
    const channel = (await startEditor(doc)).window.channel('assets');
    let listed = [];
    channel.handle(assets.BFM_ASSETS_LIST, ({ rows }) => void (listed = rows));
    await channel.call(assets.BFM_ASSETS_SUBSCRIBE, { isShown: true });
    await expect.poll(() => listed).toMatchObject([{ userNames: ['m'] }]);
    await channel.call(assets.BFM_ASSETS_ACT, { asset: listed[0].id, action: 'embed' });
    expect(inEach(() => image()?.name)).toEqual([undefined, 'wood.png', 'wood.png']);
    expect(sdk.getAllAssets(doc)).toEqual([]);
  });

  const motions = {
    still: () => undefined,
    keyed: ({ doc, a, animate }) => withTake(doc, null, () => animate(a, 'position.y', 1, 5)),
    driven: ({ a, inTake }) => inTake(null, () => sdk.setDriver(a, 'position.y', '=time*3')),
  };
  it.each(Object.keys(motions))('moves a %s object in no take or frame by regrouping', (kind) => {
    const scene = takeScene();
    const { doc, a, b, tall, edit, inTake, inEach, atFrame } = scene;
    inTake(null, () => write(b, 'position.y', 4));
    write(a, 'position.x', 2);
    inTake(tall, () => write(b, 'rotation.z', 1));
    motions[kind](scene);
    const places = () =>
      [0, 12, 30].flatMap((frame) =>
        atFrame(frame, () =>
          inEach(() =>
            a
              .getMg()
              .transformPoint(new sdk.Vector(1, 2, 3))
              .toArray(),
          ).flat(),
        ),
      );
    const [before, text] = [places().map((each) => expect.closeTo(each, 9)), textOf(doc)];
    const [group] = edit(() => groupObjects([a, b]));
    expect([places(), a.getUp()]).toEqual([before, group]);
    edit(() => moveNodes([a], placeAtEnd(b)));
    expect([places(), a.getUp().getName()]).toEqual([before, kind === 'still' ? 'B' : 'A Offset']);
    doc.doUndo();
    doc.doUndo();
    expect(textOf(doc)).toBe(text);
  });

  it('makes Main’s shape editable, keeps what applies and names what does not', async () => {
    const { doc, a, b, edit, inEach } = takeScene();
    write(a, 'size.x', 5);
    write(a, 'position.x', 2);
    edit(() => sdk.setDriver(b, 'size.x', '=A.size.y'));
    const { select, run, seen } = await startEditor(doc);
    await select(a);
    await run('edit.makeEditable');
    const mesh = doc.searchObject('A');
    expect(inEach(() => read(mesh, 'position.x'))).toEqual([0, 2, 2]);
    expect(mesh.getGeometry()).toEqual(b.getGeometry());
    expect(seen.notices[0].details).toEqual([
      'A: the override of Size X in "Big" was removed',
      'B: the formula of Size X in "Big" has lost its source',
    ]);
  });

  it.each(['paste', 'merge'])('brings takes and clips along in a %s', (way) => {
    const { doc, a, tall, inTake, animate } = takeScene();
    write(a, 'size.x', 2);
    withTake(doc, tall, () => animate(a, 'size.y', 3, 4));
    inTake(tall, () => sdk.setDriver(a, 'size.z', '=size.x*3'));
    const keys = [{ time: 0, value: 9, interpolation: 'linear' }];
    sdk.addTrack(a, 'position.x', keys, sdk.addClip(doc, 'Walk'));
    const other = animatedScene().doc;
    other.setCurrentTake(sdk.addTake(other, 'Big'));
    const clipboard = new NodeClipboard();
    clipboard.copy(doc, [a]);
    other.transact('Add', () =>
      way === 'paste'
        ? clipboard.paste(other, [placeAtEnd(other.objects)])
        : mergeDocument(other, doc, 'All'),
    );
    const saved = reopened(other);
    goTo(saved, 30);
    const copy = saved.searchObject('A');
    expect(
      [null, ...sdk.getTakes(saved)].map((take) =>
        withTake(saved, take, () => read(copy, 'size').toArray()),
      ),
    ).toEqual([
      [1, 1, 1],
      [2, 1, 1],
      [2, 4, 6],
    ]);
    expect([sdk.getClips(saved).length, read(copy, 'position.x')]).toEqual([1, 9]);
  });

  it('merges a take’s render settings, and the scene’s user data with what reads it', () => {
    const { doc, a, edit, inTake } = takeScene();
    inTake(null, () => {
      doc.getDynamicDescription().alloc(sdk.param.real(0, 'wide', 'Wide'));
      sdk.setDriver(a, 'size.x', '=scene.user.wide+1');
    });
    write(doc, 'user.wide', 4);
    edit(() => doc.set(RENDER.width, 64));
    const other = animatedScene().doc;
    other.transact('Merge', () => mergeDocument(other, doc, 'All'));
    const look = () => [read(a, 'size.x'), other.get(RENDER.width)];
    expect([look(), withTake(other, takeNamed(other, 'Big'), look)]).toEqual([
      [1, 1920],
      [5, 64],
    ]);
  });
});
