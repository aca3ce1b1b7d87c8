import { expect, onTestFinished, test } from 'vitest';
import * as bfm from '../../../shared/protocol/customGuiMessages';
import { DIALOGS } from '../../../shared/protocol/dialogMessages';
import { Registrations } from '../../../shared/Registry';
import { startEditor } from '../../editor/testing/startEditor';
import * as p from '../../sdk';

const GUI = 1900990;
const LEVEL = p.param.integer(1000, 'level', 'Level', { default: 1, max: 9, customGui: GUI });

async function start(Base = p.CustomGui) {
  const heard = { gui: null, node: [], dialogs: [] };
  class Level extends Base {
    createLayout() {
      heard.gui = this;
      this.addEditNumber(10);
      return super.createLayout();
    }
    initValues() {
      this.setInt32(10, this.getValue().getInt32(), { tristate: this.isValueTristate() });
    }
    command(_id, msg) {
      this.sendParentMessage(msg);
    }
  }
  class Node extends p.ObjectData {
    message(_node, msg) {
      heard.node.push(msg);
      return true;
    }
  }
  const registrations = new Registrations();
  onTestFinished(() => registrations.withdraw());
  registrations.record(() => {
    p.registerCustomGuiPlugin({ id: GUI, name: 'Level', dataTypes: [p.DTYPE_LONG], gui: Level });
    p.registerObjectPlugin({
      id: 1900991,
      key: 'test.level',
      name: 'Level',
      data: Node,
      description: [LEVEL],
    });
  });
  const { editor, window, select, seen, settle, run } = await startEditor();
  const nodes = [1, 2].map(() => p.BaseObject.alloc('test.level'));
  nodes[1].set(LEVEL, 2);
  editor.scene.edit('Add', (doc) => nodes.forEach((node) => node.insertUnderLast(doc.objects)));
  await select(...nodes);
  const guis = window.channel(bfm.CUSTOM_GUIS);
  guis.handle(bfm.BFM_CUSTOMGUI_SHOWN, ({ dialog }) => void heard.dialogs.push(dialog));
  const row = { subject: seen.layout.subject, key: 'level' };
  await guis.call(bfm.BFM_CUSTOMGUI_OPEN, { slot: 1, ...row, customGui: GUI });
  const { call } = window.channel(DIALOGS);
  const type = (value) =>
    call(p.BFM_ACTION, { subject: heard.dialogs[0], id: 'id10', value: { kind: 'value', value } });
  const levels = () => nodes.map((node) => node.get(LEVEL));
  return { heard, seen, settle, run, call, type, levels };
}

test('a drag sets all the nodes in one undo step, and Esc takes it back', async () => {
  const { heard, run, call, type, levels } = await start();
  expect(heard.gui.isTristate(10)).toBe(true);
  for (const escape of [true, false]) {
    await call(p.BFM_INTERACTSTART, {});
    for (const value of [4, 50]) await type(value);
    expect(levels()).toEqual([9, 9]);
    await call(p.BFM_INTERACTEND, { escape });
    expect(levels()).toEqual(escape ? [1, 2] : [9, 9]);
    expect(heard.gui.isTristate(10)).toBe(escape);
  }
  const ends = heard.node.filter(({ type }) => type === p.MSG_DESCRIPTION_USERINTERACTION_END);
  expect(ends).toHaveLength(4);
  await run('edit.undo');
  expect([...levels(), heard.gui.getInt32(10)]).toEqual([1, 2, 1]);
  await run('edit.redo');
  expect(levels()).toEqual([9, 9]);
});

test('a notification reaches the nodes and sets nothing', async () => {
  const { heard, levels } = await start();
  const msg = new p.BaseContainer(p.BFM_ACTION);
  msg.setInt32(p.BFM_ACTION_VALUE, 7);
  msg.setInt32(p.MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION_ID, GUI);
  heard.gui.sendParentMessage(msg);
  const told = { type: p.MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION, customGuiId: GUI, subId: 7 };
  expect(heard.node.slice(-2)).toMatchObject([told, told]);
  expect(levels()).toEqual([1, 2]);
});

test('one that throws is reported and gives way', async () => {
  class Broken extends p.CustomGui {
    createLayout() {
      throw new Error('no luck');
    }
  }
  const { heard, seen, settle } = await start(Broken);
  await settle();
  expect(heard.dialogs).toEqual([null]);
  expect([...seen.log.values()]).toMatchObject([{ text: expect.stringContaining('no luck') }]);
});

test('in a dialog it sends its value to command, and a missing one is a plain gadget', async () => {
  await start();
  const dialog = new p.GeDialog();
  const commands = [];
  dialog.command = (id, msg) => commands.push([id, msg.getInt32(p.BFM_ACTION_VALUE)]);
  void dialog.open(p.DLG_TYPE.ASYNC);
  const gui = dialog.addCustomGui(LEVEL);
  expect(dialog.findCustomGui(1000)).toBe(gui);
  const msg = new p.BaseContainer(p.BFM_ACTION);
  msg.setInt32(p.BFM_ACTION_VALUE, 5);
  gui.sendParentMessage(msg);
  expect([commands, gui.getValue().getInt32()]).toEqual([[[1000, 5]], 5]);

  expect(dialog.addCustomGui(p.param.integer(1001, 'b', 'B', { default: 3, customGui: 5 }))).toBe(
    null,
  );
  expect(dialog.getInt32(1001)).toBe(3);
});
