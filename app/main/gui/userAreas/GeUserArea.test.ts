import { expect, test, vi } from 'vitest';
import { Endpoint } from '../../../shared/protocol/Endpoint';
import { portPair } from '../../../shared/protocol/testing/portPair';
import * as bfm from '../../../shared/protocol/userAreaMessages';
import { BFM_VIEW_MOVE } from '../../../shared/protocol/viewportMessages';
import { startEditor } from '../../editor/testing/startEditor';
import { EXAMPLES } from '../../plugins/loading/testing/pluginFiles';
import * as p from '../../sdk';
import { activeDialogHost } from '../dialogs/running/DialogHost';
import { areaNumber } from './areaLinks';

const keys = { shift: false, ctrl: false, alt: false };
const at = (x, y = 60, pressure = 1) => ({ x, y, keys, pressure, tilt: 0, orientation: 0 });

/** Shows the open dialog's user area, in a window that paints only when the test says so. */
async function connect(started) {
  const ports = portPair();
  started.editor.connect(ports.main);
  const window = new Endpoint(ports.window);
  const { call, handle } = window.channel(bfm.USER_AREAS);
  const paints = [];
  handle(bfm.BFM_AREA_PAINT, ({ paint }) => new Promise((done) => paints.push({ ...paint, done })));
  window.start();
  const [session] = activeDialogHost().sessions;
  const { area } = session.layout.all.find(({ kind }) => kind === 'userArea') as never;
  const origins = { dialogOrigin: { x: 5, y: 20 }, origin: { x: 10, y: 50 } };
  const place = { dialog: session.number, area: areaNumber(area), ...origins, pixelRatio: 2 };
  const state = { width: 512, height: 512, isVisible: true, hasFocus: false };
  await call(bfm.BFM_AREA_STATE, { place, state, isBlank: true });
  return {
    ...started,
    doc: started.editor.scene.doc,
    dialog: session.dialog,
    area,
    call,
    place,
    paints,
    window,
    press: (pointer, where = place) =>
      call(bfm.BFM_POINTER_PRESS, { place: where, pointer, button: 0, isDouble: false }),
    drag: (phase, ...trail) => call(bfm.BFM_POINTER_DRAG, { trail, phase }),
    faults: () => [...started.seen.log.values()].map(({ text }) => text),
  };
}

async function start(areaMethods = {}, dialogMethods = {}) {
  const started = await startEditor();
  await started.run('create.cube');
  const dialog = Object.assign(new p.GeDialog(), dialogMethods, {
    createLayout() {
      dialog.addUserArea(10);
      dialog.attachUserArea(Object.assign(new p.GeUserArea(), areaMethods), 10);
    },
  });
  void dialog.open(p.DLG_TYPE.ASYNC);
  return connect(started);
}

function rename(name) {
  const doc = p.getActiveDocument();
  doc.transact('Rename', () => doc.getFirstObject().setName(name));
}

test('redraws are joined until the window has painted', async () => {
  const drawMsg = vi.fn(function () {
    this.drawLine(0, 0, 5, 5);
  });
  const { area, paints } = await start({ drawMsg });
  await expect.poll(() => paints.length).toBe(1);
  for (let x = 0; x < 100; x++) {
    area.redraw({ x: 20 + x, y: 0.5, width: 1, height: 2 });
    await Promise.resolve();
  }
  paints[0].done();
  await expect.poll(() => paints.length).toBe(2);
  expect(drawMsg).toHaveBeenCalledTimes(2);
  expect(paints[1].list.clip).toEqual({ x: 20, y: 0, width: 100, height: 3 });
});

test('coordinates convert both ways', async () => {
  const { area, dialog } = await start();
  expect(area.local2Global(1, 2)).toEqual({ x: 6, y: 32 });
  expect(area.global2Local(6, 32)).toEqual({ x: 1, y: 2 });
  expect(area.local2Screen(1, 2)).toEqual({ x: 11, y: 52 });
  expect(dialog.screen2Local(11, 52)).toEqual({ x: 6, y: 32 });
});

test("a slow loop gets a dialog's moves joined, with every point in the trail", async () => {
  const trails = [];
  let resume;
  const { press, drag, place } = await start(
    {},
    {
      message(msg) {
        if (msg.getId() !== p.BFM_INPUT) return false;
        void (async () => {
          for await (const { trail } of this.mouseDrag()) {
            trails.push(trail.map(({ x }) => x));
            await new Promise((resolve) => (resume = resolve));
          }
        })();
        return true;
      },
    },
  );
  expect(await press(at(5), { ...place, area: undefined })).toBe(true);
  for (const x of [6, 7, 8]) await drag('move', at(x));
  await drag('release', at(9));
  resume();
  await expect.poll(() => trails).toEqual([[1], [2, 3, 4]]);
});

test.each(['throws', 'is removed'])('a drag leaves no trace when its area %s', async (how) => {
  const { press, drag, doc, dialog, faults } = await start({
    async inputEvent() {
      rename('Pressed');
      for await (const { x } of this.mouseDrag()) {
        rename(`At ${x}`);
        if (x === 2) throw new Error('slipped');
      }
    },
  });
  await press(at(10));
  await drag('move', at(11));
  expect(doc.getFirstObject().getName()).toBe('At 1');
  if (how === 'throws') await drag('move', at(12));
  else dialog.removeElement(10);
  await expect.poll(() => doc.getFirstObject().getName()).toBe('Cube');
  expect(doc.history.stepCount).toBe(1);
  await expect
    .poll(faults)
    .toEqual(how === 'throws' ? [expect.stringMatching(/inputEvent .* slipped/)] : []);
});

test('core messages in the middle of a move leave it whole', async () => {
  const heard = [];
  const coreMessage = (id) => heard.push(id);
  const { window, doc } = await start({ coreMessage }, { coreMessage });
  const { call } = window.channel('viewport');
  await call(p.BFM_INTERACTSTART, {});
  for (const x of [1, 2, 3]) {
    await call(BFM_VIEW_MOVE, { offset: [x, 0, 0] });
    heard.length = 0;
    await new Promise(setImmediate);
  }
  await call(p.BFM_INTERACTEND, { escape: false });
  expect(doc.getFirstObject().getMg().off.x).toBe(3);
  await new Promise(setImmediate);
  heard.length = 0;
  for (const name of 'abc') rename(name);
  await expect.poll(() => heard).toEqual([p.EVMSG_CHANGE, p.EVMSG_CHANGE]);
});

test('bad drawing and malformed messages are refused, and the area lives on', async () => {
  const { area, call, place, paints, faults, press, dialog } = await start({
    drawMsg() {
      this.drawRectangle(0, 0, NaN, 1);
    },
  });
  await expect.poll(faults).toEqual([expect.stringMatching(/drawMsg .* finite numbers, not NaN/)]);
  expect(paints[0].list).toBeNull();
  expect(() => area.drawLine(0, 0, 1, 1)).toThrow('only in drawMsg');
  expect(() => area.drawBezierLine([at(0), at(1)])).toThrow('not 2 points');
  expect(() => area.mouseDrag()).toThrow('for a mouse press');
  await expect(press({ ...at(1), pressure: 7 })).rejects.toThrow('malformed');
  await expect(
    call(bfm.BFM_AREA_STATE, { place, state: { width: -1 }, isBlank: true } as never),
  ).rejects.toThrow('malformed');
  expect(await press(at(1), { ...place, dialog: -1, area: -1 })).toBe(false);
  area.inputEvent = () => true;
  const pressKey = () => call(bfm.BFM_KEY_PRESS, { place, key: 'x', keys });
  expect(await pressKey()).toBe(true);
  dialog.enable(10, false);
  expect(await pressKey()).toBe(false);
});

test('the paint pad paints a dropped colour with pressure, and puts the picture on the selection', async () => {
  const started = await startEditor(undefined, [EXAMPLES]);
  await started.run('create.cube');
  await started.run(started.seen.commands.find(({ label }) => label === 'Paint Pad').id);
  const { call, place, press, drag, doc, dialog } = await connect(started);
  const dragged = { kind: 'color' as const, rgb: [0, 0, 1] };
  await call(bfm.BFM_DRAG_OVER, { place, pointer: at(20), dragged, phase: 'drop' });
  for (const [x, pressure] of [
    [110, 1],
    [210, 0.25],
  ]) {
    await press(at(x, 150, pressure));
    await drag('release');
  }
  await dialog.command(1004, new p.BaseContainer());
  const [material] = doc.getFirstObject().getPartMaterials();
  const picture = await p.decodeImage(material.getSurface().baseColorMap.image.bytes);
  const reds = [100, 110, 200, 210].map((x) => picture.getPixel(x, 100).x);
  expect(reds).toEqual([0, 0, 0, 255]);
  expect(picture.getPixel(100, 100).z).toBe(255);
});
