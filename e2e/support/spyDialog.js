// A plugin for dialogs.spec.ts. The docked dialog "Spy" lists the messages that it and its sub-dialog get.
import * as p from 'plinth';

const NOTICES = [
  'GOTFOCUS',
  'LOSTFOCUS',
  'VISIBLE_ON',
  'VISIBLE_OFF',
  'LAYOUT_CHANGED',
  'LAYOUT_SETDATA',
  'WEIGHTS_CHANGED',
  'POPUPNOTIFY',
  'SCROLLGROUP_SCROLLED',
];
const nameOf = (msg) => NOTICES.find((name) => p[`BFM_${name}`] === msg.getId());

function messageOf(id, fill = () => undefined) {
  const msg = new p.BaseContainer(id);
  fill(msg);
  return msg;
}

class Inner extends p.GeDialog {
  createLayout() {
    this.groupBegin(1);
    this.addButton(2, { name: 'Grow' });
    this.groupEnd();
  }
  message(msg) {
    if (nameOf(msg)?.startsWith('VISIBLE'))
      this.sendParentMessage(messageOf(1, (note) => note.setString(1, `inner ${nameOf(msg)}`)));
    return false;
  }
  command() {
    this.layoutFlushGroup(1);
    this.addStaticText(0, { name: this.sendParentMessage(messageOf(2)).getString(1) });
    this.layoutChanged(1);
  }
}

class Popup extends p.GeDialog {
  createLayout() {
    this.addEditText(1, { name: 'Secret', isPassword: true });
    this.addComboBox(2, { name: 'Kind' });
    this.addChild(2, 5, 'Rare');
  }
}

class Spy extends p.GeDialog {
  heard = new Set();

  /** The menu's items. */
  probes = {
    Cursor: async () => {
      this.setString(11, 'Hello World');
      await this.sendMessage(
        11,
        messageOf(p.BFM_EDITFIELD_SETCURSORPOS, (msg) => msg.setInt32(1, 5)),
      );
      this.activate(11);
      this.note(`cursor ${await this.ask(11, p.BFM_EDITFIELD_GETCURSORPOS)}`);
    },
    Store: async () => {
      this.stored = await this.ask(10, p.BFM_EDITFIELD_STOREUNDO);
      await this.ask(10, p.BFM_EDITFIELD_FLUSHUNDO);
      await this.noteStats('flushed');
    },
    Restore: async () => {
      await this.sendMessage(
        10,
        messageOf(p.BFM_EDITFIELD_RESTOREUNDO, (msg) => msg.setData(1, this.stored)),
      );
      await this.ask(10, p.IDM_UNDO);
      await this.noteStats('undone');
      await this.ask(10, p.IDM_REDO);
      await this.noteStats('redone');
    },
    Move: async () => {
      await this.ask(10, p.IDM_SELECTALL);
      this.note(
        `block ${await this.ask(10, p.BFM_EDITFIELD_GETBLOCKSTART)}-${await this.ask(10, p.BFM_EDITFIELD_GETCURSORPOS)}`,
      );
      for (const id of [
        p.IDM_COPY,
        p.IDM_DELETE,
        p.IDM_PASTE,
        p.IDM_SELECTALL,
        p.IDM_CUT,
        p.IDM_PASTE,
        p.IDM_PASTE,
      ])
        await this.ask(10, id);
      this.note(`pasted [${this.getString(10)}]`);
    },
    Popup: async () => {
      const popup = new Popup();
      await popup.open(p.DLG_TYPE.ASYNC_POPUPEDIT, { title: 'Popup' });
      this.note(`secret [${popup.getString(1)}]`);
    },
    Spin: () =>
      this.sendMessage(
        25,
        messageOf(p.BFM_SETSTATUSBAR, (msg) => {
          msg.setString(p.BFM_STATUSBAR_HELP, 'Wait');
          msg.setBool(p.BFM_STATUSBAR_PROGRESSSPIN, true);
          msg.setVector(p.BFM_STATUSBAR_TINT_COLOR, new p.Vector(1, 0, 0));
        }),
      ),
    Timer: () => this.setTimer(10),
    Throw: () => this.sendMessage(12, messageOf(p.IDM_UNDO)),
  };

  createLayout() {
    this.menuSubBegin('Probe');
    Object.keys(this.probes).forEach((name, index) => this.menuAddString(100 + index, name));
    this.menuSubEnd();
    this.menuFinished();
    this.groupBegin(20, { columns: 3, allowWeights: true, flags: p.BFH_SCALEFIT | p.BFV_SCALEFIT });
    this.addMultiLineEditText(10, { name: 'Script', style: p.DR_MULTILINE_SYNTAXCOLOR });
    this.tabGroupBegin(21);
    this.groupBegin(22, { title: 'Front' });
    this.fillFront();
    this.groupEnd();
    this.groupBegin(23, { title: 'Back' });
    this.addSubDialog(24);
    this.attachSubDialog(new Inner(), 24);
    this.groupEnd();
    this.groupEnd();
    this.scrollGroupBegin(25, { statusBar: true, width: 200 });
    this.addStaticText(26, { height: 900, flags: p.BFH_SCALEFIT, wraps: true });
    this.groupEnd();
    this.groupEnd();
  }

  fillFront() {
    this.groupBegin(0, { columns: 2 });
    this.addEditText(11, { name: 'Line' });
    this.addButton(12, { name: 'Read', isDefault: true });
    this.addEditNumber(13, { name: 'Rebuild' });
    this.addPopupButton(14, { name: 'Pick' });
    this.groupEnd();
  }

  message(msg, result) {
    const id = msg.getId();
    if (nameOf(msg)) this.note(`${nameOf(msg)} ${msg.getInt32(id) || ''}`.trim());
    if (id === 1) this.note(msg.getString(1));
    if (id === 2) result.setString(1, 'From the parent');
    if (id === p.BFM_POPUPNOTIFY) this.addChild(14, 7, 'Late');
    if (id === p.BFM_LAYOUT_GETDATA) result.setContainer(1, this.groupWeightsSave(20));
    if (id === p.BFM_LAYOUT_SETDATA)
      this.groupWeightsLoad(20, msg.getContainer(id).getContainer(1));
    return false;
  }

  command(id, msg) {
    if (id >= 100) return Object.values(this.probes)[id - 100]();
    if (msg.getBool(p.BFM_ACTION_STRCHG)) this.note(`STRCHG ${id}`);
    if (msg.getBool(p.BFM_ACTION_VALCHG)) this.note(`VALCHG ${id}`);
    if (id === 12) this.note(`read [${this.getString(10)}]`);
    if (id === 14 || id === 21) this.note(`${id} is ${msg.getInt32(p.BFM_ACTION_VALUE)}`);
    if (id !== 13) return;
    this.layoutFlushGroup(22);
    this.fillFront();
    this.layoutChanged(22);
    this.note('rebuilt');
  }

  timer() {
    this.setTimer(0);
    return this.sendMessage(
      25,
      messageOf(p.BFM_SETSTATUSBAR, (msg) => {
        msg.setString(p.BFM_STATUSBAR_TXT, '<i>Ticked</i>');
        msg.setBool(p.BFM_STATUSBAR_PROGRESSON, true);
        msg.setFloat(p.BFM_STATUSBAR_PROGRESS, 0.4);
      }),
    );
  }

  ask(element, id) {
    return this.sendMessage(element, messageOf(id));
  }

  async noteStats(when) {
    const stats = (await this.ask(10, p.BFM_EDITFIELD_GETUNDOSTATS)).getContainer();
    const [level, count] = [p.BFM_EDITFIELD_UNDOSTAT_UNDOLEVEL, p.BFM_EDITFIELD_UNDOSTAT_COUNT].map(
      (id) => stats.getInt32(id),
    );
    this.note(`${when} ${level}/${count} [${this.getString(10)}]`);
  }

  note(text) {
    this.setString(26, [...this.heard.add(`<${text}>`)].join(' '));
  }
}

p.registerDialogPlugin({ id: 'test.spy', name: 'Spy', dialog: Spy, docked: true });
