import { expect, test } from 'vitest';
import * as bfm from '../../../shared/protocol/dialogMessages';
import { Endpoint } from '../../../shared/protocol/Endpoint';
import { portPair } from '../../../shared/protocol/testing/portPair';
import { startEditor } from '../../editor/testing/startEditor';
import { getDialogLayoutData, setDialogLayoutData } from './running/dialogLayoutData';
import { saveFiles } from '../../plugins/loading/testing/pluginFiles';
import * as p from '../../sdk';
import { scratchFolder } from '../../testing/scratchFolder';

class Tool extends p.GeDialog {
  heard = [];
  staysOpen = false;
  createLayout() {
    this.groupBegin(20);
    this.addEditSlider(10, { name: 'Size' });
    this.groupEnd();
    this.addDlgGroup();
  }
  initValues() {
    this.setInt32(10, 5, { min: 0, max: 50 });
  }
  message(msg) {
    if (msg.getId() === p.BFM_CORE_MESSAGE) return false;
    const flags = ['INDRAG', 'ESC', 'RESET'].filter((name) => msg.getBool(p[`BFM_ACTION_${name}`]));
    this.heard.push(flags[0] ?? msg.getId());
    return false;
  }
  command(id, msg) {
    if (id !== 10) return;
    const object = p.BaseObject.alloc('cube');
    object.setName(`Size ${msg.getInt32(p.BFM_ACTION_VALUE)}`);
    object.insertUnderLast(p.getActiveDocument().objects);
    if (this.getInt32(10) !== 13) return;
    this.removeElement(20);
    this.close();
    throw new Error('unlucky');
  }
  askClose() {
    return this.staysOpen;
  }
}

async function start(pluginFolders?: string[]) {
  const started = await startEditor(undefined, pluginFolders);
  const ports = portPair();
  started.editor.connect(ports.main);
  const window = new Endpoint(ports.window);
  const { call, handle } = window.channel(bfm.DIALOGS);
  const shown = { dialogs: [], view: null, values: new Map() };
  handle(bfm.BFM_DIALOG_REQUEST, () => null);
  handle(bfm.BFM_DIALOG_ORDER, ({ dialogs }) => void Object.assign(shown, { dialogs }));
  handle(
    bfm.BFM_DIALOG_LAYOUT,
    ({ view, values }) => void Object.assign(shown, { view, values: new Map(values) }),
  );
  window.start();
  const sync = () => call(bfm.BFM_DIALOGS_SUBSCRIBE, {});
  const act = (id, value) => call(p.BFM_ACTION, { subject: 1, id: `id${id}`, value });
  const { doc } = started.editor.scene;
  return { ...started, call, shown, sync, act, doc };
}

async function openTool() {
  const started = await start();
  const tool = new Tool();
  const outcome = tool.open(p.DLG_TYPE.MODAL, { title: 'Tool' });
  expect(tool.heard.splice(0)).toEqual([p.BFM_INIT, p.BFM_INITVALUES]);
  return { ...started, tool, outcome };
}

test('a dialog cannot open without the editor', () => {
  expect(() => new Tool().open()).toThrow(/command line/);
});

test('typing reads formulas, keeps limits and refuses nonsense; a reset says so', async () => {
  const { tool, act, doc } = await openTool();
  await act(10, { kind: 'text', text: 'x*100' });
  expect(tool.heard).toEqual([p.BFM_INTERACTSTART, p.BFM_ACTION, p.BFM_INTERACTEND]);
  expect([doc.getFirstObject().getName(), doc.history.undoLabel]).toEqual(['Size 50', 'Tool']);
  await expect(act(10, { kind: 'text', text: 'big' })).rejects.toThrow(/Size/);
  await act(10, { kind: 'reset' });
  expect([tool.getInt32(10), tool.heard.at(-2)]).toEqual([5, 'RESET']);
});

test.each([false, true])('a drag is one undo step, or none (escape: %s)', async (escape) => {
  const { tool, act, call, doc } = await openTool();
  await call(p.BFM_INTERACTSTART, {});
  for (const offset of [1, 2]) await act(10, { kind: 'offset', offset });
  await call(p.BFM_INTERACTEND, { escape });
  expect(tool.heard).toEqual([
    p.BFM_INTERACTSTART,
    'INDRAG',
    'INDRAG',
    escape ? 'ESC' : p.BFM_ACTION,
    p.BFM_INTERACTEND,
  ]);
  expect(tool.getInt32(10)).toBe(escape ? 5 : 7);
  expect(doc.getFirstObject()?.getName()).toBe(escape ? undefined : 'Size 7');
  expect([doc.history.undo(), doc.history.undo()]).toEqual([!escape, false]);
});

test('a handler that throws leaves no trace, and is named', async () => {
  const { tool, act, doc, seen, settle } = await openTool();
  await act(10, { kind: 'text', text: '13' });
  await settle();
  expect([tool.isOpen(), tool.getInt32(10), doc.getFirstObject(), doc.history.undoLabel]).toEqual([
    true,
    5,
    null,
    null,
  ]);
  expect([...seen.log.values()].map(({ text }) => text)).toEqual([
    'command of the dialog "Tool" failed: unlucky',
  ]);
});

test('askClose can keep it open; OK accepts', async () => {
  const { tool, act, call, outcome } = await openTool();
  tool.staysOpen = true;
  await call(bfm.BFM_CHECKCLOSE, { dialog: 1 });
  expect(tool.isOpen()).toBe(true);
  tool.staysOpen = false;
  await act(p.DLG_OK, { kind: 'value', value: true });
  expect(await outcome).toBe(true);
  expect(tool.heard.slice(-2)).toEqual([p.BFM_CHECKCLOSE, p.BFM_DESTROY]);
});

test('layout changes, tristate, enable and hide reach the window', async () => {
  const { tool, shown, sync, act } = await openTool();
  tool.layoutFlushGroup(20);
  tool.addEditNumberArrows(11);
  tool.addCheckbox(12);
  tool.layoutChanged(20);
  tool.setDegree(11, 9, { max: 180, tristate: true });
  tool.hideElement(12, true);
  tool.enable(20, false);
  await act(11, { kind: 'text', text: '1' });
  await sync();
  expect(shown.view.root.children[0].children.map(({ key }) => key)).toEqual(['id11']);
  expect(shown.values.get('id11')).toMatchObject({
    value: Math.PI,
    isMixed: true,
    isEnabled: false,
  });
  expect(() => tool.getInt32(10)).toThrow('no element 10');
  expect(() => tool.getString(11)).toThrow('type real');
  expect(() => tool.addButton(11)).toThrow('already has');
});

test('a reload of its plugin opens a dialog anew, unless the reload fails', async () => {
  const folder = scratchFolder();
  const source = `import * as p from 'plinth';
    p.registerDialogPlugin({ id: 'd', name: 'D', dialog: class extends p.GeDialog {} });`;
  saveFiles(folder, { 'd.js': source });
  const { run, shown, sync } = await start([folder]);
  await run('plugin.d');
  for (const [ending, dialogs] of [
    ['throw 1;', [1]],
    ['', [2]],
  ]) {
    await sync();
    saveFiles(folder, { 'd.js': source + ending });
    await run('plugins.reload');
    await sync();
    expect(shown.dialogs).toEqual(dialogs);
  }
});

test('a timer and notices in mid-drag leave each tick to replace the one before', async () => {
  const { tool, act, call, doc } = await openTool();
  await call(p.BFM_INTERACTSTART, {});
  await act(10, { kind: 'offset', offset: 1 });
  tool.setTimer(1);
  await expect.poll(() => tool.heard).toContain(p.BFM_TIMER_MESSAGE);
  await call(bfm.BFM_DIALOG_EVENT, { dialog: 1, event: { kind: 'focus', isOn: true } });
  await call(p.BFM_INTERACTEND, { escape: false });
  expect([doc.getFirstObject().getName(), doc.getFirstObject().getNext()]).toEqual([
    'Size 6',
    null,
  ]);
});

test('a malformed event is refused, and one for what the dialog does not offer is dropped', async () => {
  const { tool, call } = await openTool();
  const tell = (event) => call(bfm.BFM_DIALOG_EVENT, { dialog: 1, event });
  tool.menuSubBegin('File');
  tool.menuAddString(30, 'Off', { isEnabled: false });
  tool.menuFinished();
  const weights = { kind: 'weights', key: 'id20', axis: 'rows' };
  await expect(tell({ ...weights, weights: [-1] })).rejects.toThrow();
  await expect(tell({ kind: 'explode' })).rejects.toThrow();
  await tell({ ...weights, weights: [1] });
  await tell({ kind: 'menu', id: 30 });
  await tell({ kind: 'tab', key: 'id20', tab: 'id10' });
  expect([tool.heard, tool.isOpen()]).toEqual([[], true]);
});

test('a sub-dialog lasts as long as its place, and lies in one place only', async () => {
  const { tool, sync } = await openTool();
  const [inner, other] = [new Tool(), new Tool()];
  tool.addSubDialog(40);
  tool.addSubDialog(41);
  tool.attachSubDialog(inner, 40);
  tool.attachSubDialog(other, 41);
  expect(() => tool.attachSubDialog(inner, 41)).toThrow('open already');
  expect(() => inner.attachSubDialog(tool, 10)).toThrow('addSubDialog');
  tool.removeElement(40);
  await sync();
  expect([inner.heard.at(-1), other.isOpen(), other.getId()]).toEqual([p.BFM_DESTROY, true, 41]);
  tool.close();
  expect(other.isOpen()).toBe(false);
});

test('activate shows the tab of its element, and a hidden tab gives way to the first', async () => {
  const { tool } = await openTool();
  tool.tabGroupBegin(50);
  for (const id of [51, 52]) {
    tool.groupBegin(id);
    tool.addEditText(id + 10);
    tool.groupEnd();
  }
  tool.groupEnd();
  tool.activate(62);
  expect(tool.getInt32(50)).toBe(52);
  tool.hideElement(52, true);
  expect(tool.getInt32(50)).toBe(51);
  expect(() => tool.setInt32(50, 20)).toThrow('not a tab');
  const cursor = await tool.sendMessage(61, new p.BaseContainer(p.BFM_EDITFIELD_GETCURSORPOS));
  expect(cursor).toBe(p.GeData.NIL);
});

test('layout data is kept for dialogs that are closed, unless it is damaged', async () => {
  await start();
  const closed = [0, [1, 'string', 'kept']];
  setDialogLayoutData({ closed, damaged: 'nonsense' });
  expect(getDialogLayoutData()).toEqual({ closed });
});
