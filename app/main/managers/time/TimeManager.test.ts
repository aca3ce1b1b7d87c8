import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as interaction from '../../../shared/protocol/interactionMessages';
import * as bfm from '../../../shared/protocol/timeMessages';
import { BFM_OBJECTS_SEARCH } from '../../../shared/protocol/objectMessages';
import { BFM_VIEW_MOVE } from '../../../shared/protocol/viewportMessages';
import { addClip, CLIP } from '../../animation/keys/clips';
import { fitToClips, growRange } from '../../animation/keys/fitToClips';
import { rangeOf } from '../../animation/frameRange';
import { addTake } from '../../animation/takes/takes';
import { addTrack, getKeys, getTracks } from '../../animation/keys/tracks';
import { UNTITLED } from '../../editor/OpenScene';
import { startEditor } from '../../editor/testing/startEditor';
import { loadScene } from '../../files/loadScene';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { Ocube } from '../../scene/types/nodeIds';

const keysAt = (...times) =>
  times.map((time) => ({ time, value: time * 10, interpolation: 'linear' as const }));

/** A cube, with a clip on its X for each list of times. Only the first plays. */
function sceneWith(...clipTimes: number[][]) {
  const doc = new BaseDocument();
  const cube = BaseObject.alloc(Ocube);
  doc.objects.insertLast(cube);
  const clips = clipTimes.map((times, index) => {
    const clip = addClip(doc, `Clip ${index}`);
    clip.set(CLIP.plays, index === 0);
    addTrack(cube, 'position.x', keysAt(...times), clip);
    return clip;
  });
  return { doc, cube, clips };
}

async function start(...clipTimes: number[][]) {
  const scene = sceneWith(...clipTimes);
  const editor = await startEditor(scene.doc);
  const channel = editor.window.channel('time');
  const bar = {} as bfm.TimeState & { keyFrames; clips };
  channel.handle(bfm.BFM_TIME_STATE, ({ state }) => void Object.assign(bar, state));
  channel.handle(bfm.BFM_TIME_KEYS, (keys) => void Object.assign(bar, keys));
  channel.handle(bfm.BFM_TIME_CLIPS, (clips) => void Object.assign(bar, clips));
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const frame = () => Number((scene.doc.getTime().get() * 30).toFixed(6));
  return {
    ...scene,
    ...editor,
    bar,
    frame,
    call: channel.call,
    x: () => scene.cube.getMg().off.x,
    type: (id, text) =>
      channel.call(interaction.BFM_ACTION, { subject: 0, id, value: { kind: 'text', text } }),
    after: async (milliseconds, isHeld = false) => {
      now += milliseconds;
      await channel.call(bfm.BFM_TIME_ADVANCE, { isHeld });
      return frame();
    },
  };
}

describe('playback', () => {
  it('keeps to the clock, skips frames, loops, and is no edit', async () => {
    const { call, after, x, doc, editor } = await start([0, 3]);
    await call(bfm.BFM_TIME_PLAY, { isOn: true });
    expect([await after(20), await after(20), await after(970)]).toEqual([0, 1, 30]);
    expect(x()).toBeCloseTo(10);
    expect(await after(5000, true)).toBe(30);
    expect(await after(2100)).toBe(2);
    expect([doc.history.stepCount, editor.scene.isModified]).toEqual([0, false]);
  });

  it('goes on through a save, which writes the values without keys', async () => {
    const { call, after, run, user, folder } = await start([0, 3]);
    await call(bfm.BFM_TIME_PLAY, { isOn: true });
    await after(1000);
    const file = path.join(folder, 'playing.plinth');
    user.files.push(file);
    await run('file.save');
    expect(await after(1000)).toBe(60);
    expect((await loadScene(file)).doc.getFirstObject().getMg().off.x).toBe(0);
  });

  it('stops at the end without loop, starts again from the start, and stops on a new scene', async () => {
    const { call, after, bar, editor, settle } = await start();
    await call(bfm.BFM_TIME_LOOP, { isOn: false });
    await call(bfm.BFM_TIME_PLAY, { isOn: true });
    expect([await after(9000), bar.isPlaying]).toEqual([90, false]);
    await call(bfm.BFM_TIME_PLAY, { isOn: true });
    expect(bar).toMatchObject({ time: 0, isPlaying: true });
    editor.scene.replace(new BaseDocument(), UNTITLED);
    await settle();
    expect(bar.isPlaying).toBe(false);
  });

  it('waits for a drag, and a jump in time ends one', async () => {
    const { call, after, cube, select, window, doc, run, bar } = await start();
    const view = window.channel('viewport');
    await select(cube);
    await call(bfm.BFM_TIME_AUTO_KEY, { isOn: true });
    await call(bfm.BFM_TIME_PLAY, { isOn: true });
    await after(1000);
    await view.call(interaction.BFM_INTERACTSTART, {});
    await view.call(BFM_VIEW_MOVE, { offset: [1, 0, 0], space: 'world' });
    expect(await after(500)).toBe(30);
    await call(bfm.BFM_TIME_SET, { seconds: 2.01 });
    await view.call(BFM_VIEW_MOVE, { offset: [5, 0, 0], space: 'world' });
    await view.call(interaction.BFM_INTERACTEND, { escape: false });
    expect(getTracks(cube).flatMap(getKeys)).toMatchObject([{ time: 1, value: 1 }]);
    expect([doc.history.stepCount, bar.time]).toEqual([1, 2]);
    await run('edit.undo');
    expect([getTracks(cube), await after(100)]).toEqual([[], 63]);
  });
});

describe('the fields', () => {
  it('read formulas, frames and seconds, and name a mistake', async () => {
    const { type, frame } = await start();
    for (const [text, wanted] of Object.entries({ '2s': 60, 'x+5': 65, '1s+3f-1': 32, '7.6': 8 })) {
      await type('frame', text);
      expect(frame()).toBe(wanted);
    }
    await expect(type('frame', '2m')).rejects.toThrow(/Current Frame.*length/);
  });

  it('keep the range in order, and its seconds at another rate', async () => {
    const { type, bar, run, doc, editor, settle } = await start();
    await type('lastFrame', '-10');
    expect(bar).toMatchObject({ firstFrame: -10, lastFrame: -10 });
    await run('edit.undo');
    await type('frame', '7');
    await type('frameRate', '24');
    expect(bar).toMatchObject({ firstFrame: 0, lastFrame: 72, frameRate: 24, time: 0.25 });
    editor.scene.edit('Edit', () => doc.set(DOCUMENT.firstFrame, 100));
    await settle();
    expect(bar).toMatchObject({ firstFrame: 100, lastFrame: 100 });
  });
});

describe('keys and clips', () => {
  it('goes from key to key of the clips that play, also between frames', async () => {
    const { call, bar, cube, select, frame, clips, doc } = await start([0, 0.55, 1], [0, 5]);
    await select(cube);
    expect(bar.keyFrames).toEqual([0, 16.5, 30]);
    const places = ['nextKey', 'nextFrame', 'nextKey', 'nextKey', 'previousKey', 'previousFrame'];
    const frames = [];
    for (const place of places as bfm.TimePlace[]) {
      await call(bfm.BFM_TIME_GO, { place });
      frames.push(frame());
    }
    expect(frames).toEqual([16.5, 17, 30, 30, 16.5, 16]);
    await call(bfm.BFM_TIME_SOLO_CLIP, { clip: clips[1].marker });
    expect(bar).toMatchObject({ time: 0, lastFrame: 150, keyFrames: [0, 150] });
    expect(bar.clips.map(({ plays }) => plays)).toEqual([false, true]);
    expect(doc.history.stepCount).toBe(1);
  });

  it('keys the selection, and removes its animation where it stands', async () => {
    const { type, run, cube, select, x } = await start([0, 2], [0, 5]);
    await select(cube);
    await type('frame', '1s');
    await run('animate.keySelection');
    expect(
      getTracks(cube)
        .map((track) => getKeys(track).length)
        .join(''),
    ).toBe('3211111111');
    await run('animate.removeAnimation');
    await type('frame', '0');
    expect([getTracks(cube), x()]).toEqual([[], 10]);
    await run('edit.undo');
    expect(x()).toBe(0);
  });

  it('fits a model to its clips, and only grows the scene that it joins', () => {
    const { doc } = sceneWith([1 / 24, Math.fround(101 / 24)], [0, 9]);
    fitToClips(doc);
    expect(doc.get(DOCUMENT.frameRate)).toBe(24);
    expect(rangeOf(doc)).toEqual({ firstFrame: 0, lastFrame: 101 });
    const scene = new BaseDocument();
    growRange(scene, doc);
    growRange(scene, sceneWith([0, 1]).doc);
    expect(rangeOf(scene)).toEqual({ firstFrame: 0, lastFrame: 127 });
  });
});

it('searches objects by the names that they have in the take', async () => {
  const { editor, doc, cube, channels, seen, settle } = await start();
  let take;
  editor.scene.edit('Add', () => void (take = addTake(doc, 'Blue')));
  doc.setCurrentTake(take);
  editor.scene.edit('Rename', () => cube.setName('Sofa'));
  await channels.objects.call(BFM_OBJECTS_SEARCH, { text: 'sofa' });
  expect(seen.tree.total).toBe(1);
  doc.setCurrentTake(null);
  await settle();
  expect(seen.tree.total).toBe(0);
});
