import { expect, it } from 'vitest';
import { BaseLink } from '../../../shared/data/BaseLink';
import * as bfm from '../../../shared/protocol/viewportMessages';
import { addTake } from '../../animation/takes/takes';
import { withTake } from '../../animation/takes/withTake';
import { startEditor } from '../../editor/testing/startEditor';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { RENDER } from '../../scene/parameters/documentParameters';
import { addObject } from '../../scene/testing/scenes';

/** Main renders through Wide, and the take through Close. */
async function twoShots() {
  const doc = new BaseDocument();
  const [wide, close] = ['Wide', 'Close'].map((name) => addObject(doc, name, 'camera'));
  const take = addTake(doc, 'Detail');
  doc.set(RENDER.camera, BaseLink.to(wide));
  withTake(doc, take, () => doc.set(RENDER.camera, BaseLink.to(close)));
  const started = await startEditor(doc);
  const channel = started.window.channel('viewport');
  let names = [];
  channel.handle(bfm.BFM_VIEW_CAMERA, ({ camera, left }) => {
    names = [camera?.name, left?.name];
  });
  await channel.call(bfm.BFM_VIEW_SUBSCRIBE, {});
  const shown = () => started.settle().then(() => names);
  return { ...started, doc, wide, close, take, channel, shown };
}

it("opens on the render camera, and follows it to a take's", async () => {
  const { doc, take, shown } = await twoShots();
  expect(await shown()).toEqual(['Wide', undefined]);
  doc.setCurrentTake(take);
  expect(await shown()).toEqual(['Close', undefined]);
});

it('moves the camera that the view left, and forgets one that is deleted', async () => {
  const { doc, wide, close, channel, shown, editor } = await twoShots();
  doc.setSelection([close]);
  await channel.call(bfm.BFM_VIEW_LOOK_THROUGH, { isOn: true });
  doc.setSelection([]);
  await channel.call(bfm.BFM_VIEW_LEAVE_CAMERA, {});
  expect(await shown()).toEqual([undefined, 'Close']);
  const pose = { target: [7, 0, 0], rotation: [0, 0, 0], height: 1, fieldOfView: 1 };
  await channel.call(bfm.BFM_VIEW_POSE, { pose: { ...pose, isOrthographic: false } });
  await channel.call(bfm.BFM_VIEW_PLACE_CAMERA, {});
  expect([wide, close].map((camera) => camera.getMg().off.x)).toEqual([0, 7]);
  expect(await shown()).toEqual(['Close', undefined]);
  await channel.call(bfm.BFM_VIEW_LEAVE_CAMERA, {});
  editor.scene.edit('Delete', () => close.remove());
  expect(await shown()).toEqual([undefined, undefined]);
});
