import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Locator } from '@playwright/test';
import sharp from 'sharp';
import { EXAMPLES, saveFiles } from '../app/main/plugins/loading/testing/pluginFiles';
import {
  attributes,
  centreOf,
  chooseMenu,
  dragBy,
  field,
  row,
  writeImage,
} from './support/editorPage';
import { dropFiles, expect, settle, test } from './support/fixtures';

test.use({ deviceScaleFactor: 2 });

const TEXT = 'AVA -> fifty Ωж';

/** Writes a line for each message that it gets. */
const spy = (folder: string) => `import { appendFileSync, existsSync } from 'node:fs';
import * as p from 'plinth';
const log = (...words) => appendFileSync(${JSON.stringify(path.join(folder, 'log'))}, words.join(' ') + '\\n');
const nameOf = (prefix, id) => Object.keys(p).find((name) => name.startsWith(prefix) && p[name] === id)?.slice(prefix.length) ?? id;
const points = (...xy) => xy.flatMap((x, at) => (at % 2 ? [] : [{ x, y: xy[at + 1] }]));
const linear = new p.BaseBitmap().init(20, 20, 96);
linear.clear(55, 0, 0);
linear.setData(p.BASEBITMAP_DATA_GUIPIXELRATIO, p.GeData.float(2));
function note(who, self, msg) {
  const int = (name) => msg.getInt32(p['BFM_' + name]);
  const flags = (...names) => names.filter((name) => msg.getBool(p['BFM_' + name]));
  const dragged = self.getDragObject(msg);
  if (dragged) {
    const what = dragged.command ?? (dragged.color && p.colorToHex(dragged.color)) ?? (dragged.files?.map((file) => file.name) ?? dragged.nodes.map((node) => node.getName()));
    log(who, 'drag', nameOf('DRAGTYPE_', dragged.type), what, ...flags('DRAG_FINISHED', 'DRAG_LOST', 'DRAG_ESC'));
  } else if (msg.getId() !== p.BFM_INPUT) log(who, nameOf('BFM_', msg.getId()));
  else if (int('INPUT_DEVICE') === p.BFM_INPUT_KEYBOARD)
    log(who, 'key', nameOf('KEY_', int('INPUT_CHANNEL')), int('INPUT_QUALIFIER'), msg.getString(p.BFM_INPUT_ASC));
  else {
    const { x, y } = self.global2Local(msg.getInt32(p.BFM_INPUT_X), msg.getInt32(p.BFM_INPUT_Y));
    log(who, nameOf('BFM_INPUT_MOUSE', int('INPUT_CHANNEL')), Math.round(x), Math.round(y), int('INPUT_QUALIFIER'), ...flags('INPUT_DOUBLECLICK'));
    log(who, 'pen', msg.getFloat(p.BFM_INPUT_VALUE_REAL), msg.getFloat(p.BFM_INPUT_TILT).toFixed(2), 'scroll', Math.sign(msg.getFloat(p.BFM_INPUT_VSCROLL)));
  }
}
const core = (who, self, id, msg) =>
  log(who, 'core', nameOf('EVMSG_', id), msg.getFloat(p.BFM_CORE_PAR1), self.checkCoreMessage(msg), self.checkCoreMessage(msg));
class Area extends p.GeUserArea {
  height = 120;
  init() { p.loadImage(${JSON.stringify(path.join(folder, 'p3.png'))}).then((image) => { this.wide = image; this.redraw(); }); }
  initValues() { this.setTimer(1); }
  timer() { this.setTimer(0); log('timer'); }
  getMinSize() { return { width: 260, height: this.height }; }
  sized(width, height) { log('sized', width, height); }
  coreMessage(id, msg) { core('area', this, id, msg); }
  message(msg, result) {
    note('area', this, msg);
    if (msg.getId() === p.BFM_FADE) {
      this.adjustColor(p.COLOR_BGEDIT, p.COLOR_ERROR, 1 - msg.getFloat(p.BFM_FADE));
      this.redraw({ x: 240, y: 0, width: 20, height: 20 });
    }
    if (msg.getId() === p.BFM_DRAGRECEIVE) return this.checkDropArea(msg) && this.setDragDestination(this.getDragPosition(msg).y < 20 ? p.MOUSE_FORBIDDEN : p.MOUSE_COPY);
    if (msg.getId() !== p.BFM_GETCURSORINFO) return false;
    while (existsSync(${JSON.stringify(path.join(folder, 'busy'))}));
    result.setInt32(p.RESULT_CURSOR, p.MOUSE_POINT_HAND);
    result.setString(p.RESULT_BUBBLEHELP_TITLE, '<i>Spy</i>');
    result.setString(p.RESULT_BUBBLEHELP, 'Watches');
    return true;
  }
  drawMsg(x1, y1, x2, y2, msg) {
    log('draw', x1, y1, x2, y2, nameOf('BFM_', msg.getInt32(p.BFM_DRAW_REASON)), this.getPixelRatio());
    this.drawSetPen(p.COLOR_BGEDIT);
    this.drawRectangle(x1, y1, x2, y2);
    this.drawSetPen(new p.Vector(0, 1, 0));
    this.drawLine(0, 2, 9, 2);
    this.drawFrame(20, 0, 39, 19);
    this.drawPolyFill(points(40, 0, 60, 0, 40, 20));
    this.drawBezierFill(points(60, 0, 60, 26, 80, 26, 80, 0));
    this.drawEllipseFill(90, 10, 10, 10);
    this.drawEllipseLine(110, 10, 8, 8, 4);
    this.setClippingRegion(120, 0, 10, 20);
    this.drawRectangle(120, 0, 139, 19);
    this.clearClippingRegion();
    this.drawBitmap(linear, 140, 0);
    if (this.wide) this.drawBitmap(this.wide, 160, 0, { width: 20, height: 20 });
    this.drawRectangle(180, 0, 199, 19);
    this.drawSetPen(new p.Vector(0));
    this.drawSetOpacity(0.2);
    this.drawRectangle(180, 0, 199, 19);
    this.drawSetOpacity(1);
    [p.FONT_DEFAULT, p.FONT_BOLD, p.FONT_MONOSPACED, p.FONT_BIG].forEach((font) => {
      this.drawSetFont(font);
      this.drawText('${TEXT}', 250, 40 + font * 20, p.DRAWTEXT_HALIGN_RIGHT | p.DRAWTEXT_VALIGN_CENTER);
    });
    log('width', Math.round(this.drawGetTextWidth('${TEXT}')));
  }
  async track() {
    const doc = p.getActiveDocument();
    const drag = this.mouseDrag();
    for await (const { x, pressure } of drag) {
      doc.transact('Spy', () => doc.getFirstObject().setName('At ' + Math.round(x)));
      log('moved', pressure);
    }
    log('ended', drag.isCancelled);
  }
  inputEvent(msg) {
    const key = msg.getString(p.BFM_INPUT_ASC);
    if (key === 'f') this.activateFading(50);
    if (key === 's') p.specialEventAdd(1234567, 7);
    if (key === 't') throw new Error('spy fault');
    if (key === 'l') { this.height = 140; this.layoutChanged(); }
    if (key === 'a') {
      const action = new p.BaseContainer(p.BFM_ACTION);
      action.setInt32(p.BFM_ACTION_ID, this.getId());
      this.sendParentMessage(action);
    }
    if (msg.getInt32(p.BFM_INPUT_CHANNEL) === p.BFM_INPUT_MOUSELEFT) return this.track();
    return key === 'k';
  }
}
class Spy extends p.GeDialog {
  createLayout() {
    this.addStaticText(0, { name: 'Outside' });
    this.tabGroupBegin(20);
    this.groupBegin(21, { title: 'Front' });
    this.addUserArea(10, { name: 'Spy area', flags: p.BFH_LEFT });
    this.groupEnd();
    this.groupBegin(22, { title: 'Back' });
    this.groupEnd();
    this.groupEnd();
    this.attachUserArea(new Area(), 10);
    this.addColorField(11, { name: 'Ink' });
    this.addCheckbox(12, { name: 'Hidden' });
  }
  initValues() { this.setColorField(11, new p.Vector(0, 0, 1)); }
  message(msg) { note('dialog', this, msg); return false; }
  command(id) { log('command', id); this.hideElement(10, this.getBool(12)); }
  coreMessage(id, msg) { core('dialog', this, id, msg); }
}
p.registerCommandPlugin({ id: 'test.spy', name: 'Spy', execute: () => void new Spy().open(p.DLG_TYPE.ASYNC, { title: 'Spy', x: 20, y: 380 }) });`;

/** At a point of the canvas's own pixels, of which there are two to each of the area's. */
const pixel = (area: Locator, x: number, y: number) =>
  area
    .locator('canvas')
    .evaluate(
      (canvas: HTMLCanvasElement, at) => [
        ...canvas.getContext('2d').getImageData(at.x, at.y, 1, 1).data.slice(0, 3),
      ],
      { x, y },
    );

test('a user area and its dialog get their messages from real input', async ({
  launch,
  userData,
  scratch,
}) => {
  const log = path.join(scratch, 'log');
  writeFileSync(log, '');
  await sharp({ create: { width: 4, height: 4, channels: 3, background: '#c83232' } })
    .withIccProfile('p3')
    .toFile(path.join(scratch, 'p3.png'));
  saveFiles(userData, { 'plugins/spy.js': spy(scratch) });
  const { page } = await launch();
  // Emptying the file would lose a line that is being added.
  let forgotten = 0;
  const lines = () =>
    readFileSync(log, 'utf8')
      .split('\n')
      .slice(forgotten, -1)
      .map((line) => line.trim());
  /** Waits for the lines, then forgets all so far. */
  const heard = async (...wanted: string[]) => {
    await expect.poll(lines, { intervals: [30] }).toEqual(expect.arrayContaining(wanted));
    const all = lines();
    forgotten += all.length;
    return all;
  };
  const area = page.getByRole('application', { name: 'Spy area' });
  const dialog = page.getByRole('dialog', { name: 'Spy' });
  const grip = page.locator('[data-axes="x"] .grip');
  const [GREEN, DARK] = [
    [0, 255, 0],
    [0x16, 0x17, 0x1b],
  ];

  await test.step('start and drawing', async () => {
    const width = await page.evaluate(async (text) => {
      const context = document.createElement('canvas').getContext('2d');
      await document.fonts.load((context.font = "18px 'Inter Variable'"), text);
      Object.assign(context, {
        fontKerning: 'none',
        letterSpacing: '0.0001px',
        textRendering: 'geometricPrecision',
      });
      return Math.round(context.measureText(text).width);
    }, TEXT);
    await chooseMenu(page, 'Plugins', 'Spy');
    const all = await heard('area VISIBLE_ON', 'sized 260 120', 'timer', `width ${width}`);
    expect(all.filter((line) => line.startsWith('area')).slice(0, 3)).toEqual([
      'area INIT',
      'area INITVALUES',
      'area CALCSIZE',
    ]);
    // The file stores other numbers, in Display P3.
    await expect
      .poll(() => pixel(area, 340, 20))
      .toEqual([200, 50, 50].map((part) => expect.closeTo(part, -0.6)));
    await expect(area.locator('canvas')).toHaveAttribute('width', '520');
    for (const [x, y] of [
      [10, 4],
      [10, 5],
      [41, 20],
      [85, 5],
      [140, 20],
      [180, 20],
      [204, 20],
      [259, 20],
    ])
      expect(await pixel(area, x, y), `${x}, ${y}`).toEqual(GREEN);
    for (const [x, y] of [
      [10, 3],
      [10, 6],
      [42, 20],
      [115, 35],
      [220, 20],
      [260, 20],
      [300, 10],
    ])
      expect(await pixel(area, x, y), `${x}, ${y}`).toEqual(DARK);
    expect(await pixel(area, 299, 10)).toEqual([128, 0, 0]);
    expect(await pixel(area, 380, 20)).toEqual([0, 204, 0]);
  });

  await page.getByRole('button', { name: 'Create Cube' }).click();
  await heard(
    ...['area', 'dialog'].flatMap((who) => [
      `${who} core CHANGE 0 true false`,
      `${who} core SELECTIONCHANGED 0 true false`,
    ]),
  );
  await settle(page);
  const box = await area.boundingBox();
  const moveTo = (x: number, y: number) => page.mouse.move(box.x + x, box.y + y);
  const cdp = await page.context().newCDPSession(page);

  await test.step('cursor, buttons, wheel and keys', async () => {
    await moveTo(30, 40);
    await expect(page.getByRole('tooltip')).toHaveText('<i>Spy</i>Watches');
    await expect(area).toHaveCSS('cursor', 'pointer');
    await page.screenshot({ path: test.info().outputPath('spy.png') });
    await page.mouse.down({ button: 'right' });
    await page.mouse.up({ button: 'right' });
    await heard(
      'area MOVE 30 40 0',
      'area RIGHT 30 40 0',
      'area GOTFOCUS',
      'draw 0 0 259 119 GOTFOCUS 2',
    );
    await area.dblclick({ position: { x: 30, y: 40 }, modifiers: ['Shift'] });
    await page.mouse.wheel(0, 100);
    for (const key of ['ControlOrMeta+k', 'ArrowLeft', 'a', 's', 't'])
      await page.keyboard.press(key);
    const all = await heard(
      'area LEFT 30 40 1 INPUT_DOUBLECLICK',
      'area WHEEL 30 40 0',
      'dialog pen 0 0.00 scroll 1',
      'area key 75 2 k',
      'dialog key LEFT 0',
      'command 10',
      'area core 1234567 7 true false',
    );
    expect(all).not.toContain('dialog key 75 2 k');
    await expect(
      page.getByText(/inputEvent of a user area in "Spy" failed: spy fault/).first(),
    ).toBeVisible();
    // The palette's shortcut was taken; Undo and Redo are not.
    await expect(area).toBeFocused();
    await page.keyboard.press('ControlOrMeta+z');
    await expect(row(page, 'Cube')).toBeHidden();
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expect(row(page, 'Cube')).toBeVisible();
    await page.keyboard.press('f');
    await heard('draw 240 0 259 19 FADE 2');
    await expect.poll(() => pixel(area, 500, 10)).toEqual([0xf2, 0x85, 0x85]);
    expect(await pixel(area, 470, 10)).toEqual(DARK);
    await page.keyboard.press('l');
    await heard('dialog LAYOUT_CHANGED', 'sized 260 140');
  });

  await test.step('a handler that hangs builds no backlog', async () => {
    writeFileSync(path.join(scratch, 'busy'), '');
    await page.mouse.move(box.x + 90, box.y + 50, { steps: 12 });
    rmSync(path.join(scratch, 'busy'));
    const all = await heard('area MOVE 90 50 0');
    expect(all.filter((line) => line.startsWith('area MOVE')).length).toBeLessThan(4);
  });

  await test.step('a drag is one undo step, and Esc takes it back', async () => {
    const pen = (type, x, force) =>
      cdp.send('Input.dispatchMouseEvent', {
        type,
        x: box.x + x,
        y: box.y + 60,
        button: 'left',
        buttons: force ? 1 : 0,
        clickCount: 1,
        pointerType: 'pen',
        force,
        tiltX: 30,
      });
    await pen('mousePressed', 10, 0.25);
    for (const x of [50, 400]) {
      await pen('mouseMoved', x, 0.75);
      await expect(row(page, `At ${x}`)).toBeVisible();
    }
    await pen('mouseReleased', 400, 0);
    await heard('area pen 0.25 0.52 scroll 0', 'moved 0.75', 'ended false');
    await dragBy(page, area, 20);
    await expect(row(page, 'At 150')).toBeVisible();
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await heard('ended true');
    await expect(row(page, 'At 400')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+z');
    await row(page, 'Cube').click({ position: { x: 120, y: 11 } });
    await heard('area CURSORINFO_REMOVE', 'dialog CURSORINFO_REMOVE', 'area LOSTFOCUS');
    await expect(page.getByRole('tooltip')).toBeHidden();
  });

  await test.step('drag and drop', async () => {
    const carry = async (source: Locator, y: number) => {
      await dragBy(page, source, 8, 2);
      for (const x of [100, 101]) await moveTo(x, y);
    };
    const sources = {
      'ATOMARRAY Cube': row(page, 'Cube').getByText('Cube'),
      'DESCID Cube': attributes(page).locator('.parameter-label[draggable="true"]').first(),
      'RGB #0000FF': dialog.getByRole('button', { name: 'Pick Ink' }),
      'COMMAND create.cube': page.getByRole('button', { name: 'Create Cube' }),
    };
    for (const [what, source] of Object.entries(sources)) {
      await carry(source, 60);
      await page.mouse.up();
      await heard(`area drag ${what}`, `area drag ${what} DRAG_FINISHED`);
    }
    await carry(sources['RGB #0000FF'], 10);
    await heard('area drag RGB #0000FF');
    await moveTo(102, 10);
    await heard('area drag RGB #0000FF');
    await settle(page);
    await moveTo(103, 10);
    await page.mouse.up();
    expect(await heard('area drag RGB #0000FF DRAG_LOST DRAG_ESC')).not.toContain(
      'area drag RGB #0000FF DRAG_FINISHED',
    );
    await dropFiles(page, [path.join(scratch, 'p3.png')], await centreOf(area));
    // Not the spy's own log: a browser refuses to read a file that has changed since its drag began.
    saveFiles(scratch, { 'still/log': 'text' });
    await dropFiles(page, [path.join(scratch, 'still/log')], await centreOf(area));
    await dropFiles(
      page,
      [path.join(scratch, 'p3.png')],
      await centreOf(dialog.getByText('Outside')),
    );
    await heard(
      'area drag FILENAME_IMAGE',
      'area drag FILENAME_IMAGE p3.png DRAG_FINISHED',
      'area drag FILES log DRAG_FINISHED',
      'dialog drag FILENAME_IMAGE',
    );
  });

  await test.step('the gizmo', async () => {
    await dragBy(page, grip, 60);
    await page.mouse.up();
    await heard(
      'dialog SYNC_MESSAGE',
      ...[0, 1, 2].map((phase) => `area core ASYNCEDITORMOVE ${phase} true false`),
    );
    await expect(field(page, 'Position X')).not.toHaveValue('0');
    // The image that the dialog declined has made no plane.
    await expect(row(page, 'p3')).toBeHidden();
  });

  await test.step('theme, visibility and the end', async () => {
    await chooseMenu(page, 'Window', 'Light Theme');
    await expect.poll(() => pixel(area, 470, 10)).toEqual([0xb9, 0x2a, 0x2a]);
    await dialog.getByRole('tab', { name: 'Back' }).click();
    await heard('area VISIBLE_OFF');
    await dialog.getByRole('tab', { name: 'Front' }).click();
    await heard('area VISIBLE_ON');
    await dialog.getByText('Outside').click({ button: 'middle' });
    await dialog.getByText('Hidden').click();
    expect((await heard('area VISIBLE_OFF', 'dialog GETCURSORINFO')).join()).toContain(
      'dialog MIDDLE',
    );
    await dialog.getByText('Hidden').click();
    await expect.poll(() => pixel(area, 10, 4)).toEqual(GREEN);
    await dialog.getByRole('button', { name: 'Close' }).click();
    await heard('area VISIBLE_ON', 'area DESTROY');
  });
});

test('the paint pad paints, takes drops and textures an object', async ({ launch, scratch }) => {
  const { page } = await launch({ webgl: false, args: [`--plugins=${EXAMPLES}`] });
  await chooseMenu(page, 'Plugins', 'Paint Pad');
  const pad = page.getByRole('dialog', { name: 'Paint Pad' });
  const area = pad.getByRole('application', { name: 'Picture' });
  const put = pad.getByRole('button', { name: 'Put on Selected' });
  await expect.poll(() => pixel(area, 256, 256)).toEqual([255, 255, 255]);
  await expect(put).toBeDisabled();
  await dropFiles(
    page,
    [await writeImage(path.join(scratch, 'sky.png'), '#88bbee')],
    await centreOf(area),
  );
  await expect.poll(() => pixel(area, 256, 256)).toEqual([0x88, 0xbb, 0xee]);
  await dragBy(page, area, 80);
  await page.mouse.up();
  await expect.poll(() => pixel(area, 340, 256)).toEqual([231, 89, 39]);
  await dragBy(page, area, 0, 80);
  await expect.poll(() => pixel(area, 256, 340)).toEqual([231, 89, 39]);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect.poll(() => pixel(area, 256, 340)).toEqual([0x88, 0xbb, 0xee]);

  await page.getByRole('button', { name: 'Create Cube' }).click();
  await put.click();
  await expect(page.getByRole('button', { name: 'Undo' })).toHaveAttribute('title', /Put Painting/);
  await page.reload();
  await expect.poll(() => pixel(area, 340, 256)).toEqual([231, 89, 39]);
  await page.screenshot({ path: test.info().outputPath('paint-pad.png') });
});
