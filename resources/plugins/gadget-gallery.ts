// A dialog with every gadget. Copy it into your plugin folder, then choose Plugins > Gadget Gallery.
import * as p from 'plinth';

const ID = {
  tabs: 10,
  fields: 11,
  choices: 12,
  text: 13,
  more: 14,
  split: 15,
  scroll: 16,
  report: 17,
  name: 20,
  count: 21,
  height: 22,
  angle: 23,
  wear: 24,
  time: 25,
  file: 26,
  folder: 27,
  paint: 28,
  capped: 30,
  finish: 31,
  side: 32,
  small: 33,
  large: 34,
  recent: 35,
  list: 36,
  chooser: 37,
  code: 40,
  undo: 41,
  redo: 42,
  offset: 50,
  target: 51,
  ramp: 52,
  counter: 53,
  wave: 59,
  progress: 54,
  start: 55,
  reset: 60,
  close: 61,
};
const FINISHES = ['Matte', 'Satin', 'Gloss'];
const FILLS = p.BFH_SCALEFIT | p.BFV_SCALEFIT;

class Wave extends p.GeUserArea {
  override getMinSize(): p.AreaSize {
    return { width: 120, height: 32 };
  }

  override drawMsg(x1: number, y1: number, x2: number, y2: number): void {
    this.drawSetPen(p.COLOR_BGEDIT);
    this.drawRectangle(x1, y1, x2, y2);
    this.drawSetPen(p.COLOR_TEXTFOCUS);
    for (let x = 6; x < this.getWidth(); x += 8)
      this.drawEllipseFill(x, 16 + 10 * Math.sin(x / 20), 2, 2);
  }
}

/** A sub-dialog, which reports to its parent as a gadget does. */
class Counter extends p.GeDialog {
  private count = 0;

  override createLayout(): void {
    this.groupBegin(0, { rows: 1, flags: p.BFH_LEFT });
    this.addArrowButton(-1, { direction: 'left', name: 'Fewer' });
    this.addStaticText(2, { name: String(this.count) });
    this.addArrowButton(1, { direction: 'right', name: 'More' });
    this.groupEnd();
  }

  override command(step: number): void {
    this.count += step;
    this.setString(2, String(this.count));
    const action = new p.BaseContainer(p.BFM_ACTION);
    action.setInt32(p.BFM_ACTION_ID, this.getId());
    action.setInt32(p.BFM_ACTION_VALUE, this.count);
    this.sendParentMessage(action);
  }
}

class Gallery extends p.GeDialog {
  private progress = 0;

  override createLayout(): void {
    this.menuSubBegin('Gallery');
    this.menuAddString(ID.reset, 'Reset Values');
    this.menuAddCommand('edit.undo');
    this.menuAddSeparator();
    this.menuAddString(ID.close, 'Close');
    this.menuSubEnd();
    this.menuFinished();

    this.tabGroupBegin(ID.tabs, { width: 480 });
    this.addFields();
    this.addChoices();
    this.addText();
    this.addMore();
    this.groupEnd();
    this.addSeparatorH();
    this.addStaticText(ID.report, { name: 'Change something' });
  }

  override initValues(): void {
    const orange = new p.Vector(0.7, 0.17, 0.02);
    this.setString(ID.name, 'Post');
    this.setInt32(ID.count, 4, { min: 1 });
    this.setMeter(ID.height, 1.2, { min: 0 });
    this.setDegree(ID.angle, Math.PI / 4, { min: 0, max: 180 });
    this.setPercent(ID.wear, 0.35, { min: 0, max: 100 });
    this.setTime(ID.time, p.BaseTime.fromSeconds(2));
    this.setColorField(ID.paint, orange);
    this.setColorField(ID.chooser, orange);
    this.setBool(ID.capped, true, { tristate: true });
    this.setBool(ID.small, true);
    this.setString(ID.code, "// Type here\nconst name: string = 'Post';\nconsole.log(name, 42);\n");
  }

  override command(id: number, msg: p.BaseContainer): void {
    this.setString(
      ID.report,
      `Gadget ${id}: ${msg.getData(p.BFM_ACTION_VALUE).toString().split('\n')[0]}`,
    );
    if (id === ID.reset) this.initValues();
    if (id === ID.close) this.close();
    if (id === ID.undo) void this.sendMessage(ID.code, new p.BaseContainer(p.IDM_UNDO));
    if (id === ID.redo) void this.sendMessage(ID.code, new p.BaseContainer(p.IDM_REDO));
    if (id === ID.start) {
      this.progress = 0;
      this.setTimer(50);
    }
  }

  override timer(): void {
    this.progress = Math.min(this.progress + 0.05, 1);
    const status = new p.BaseContainer(p.BFM_SETSTATUSBAR);
    status.setBool(p.BFM_STATUSBAR_PROGRESSON, true);
    status.setFloat(p.BFM_STATUSBAR_PROGRESS, this.progress);
    void this.sendMessage(ID.progress, status);
    if (this.progress === 1) this.setTimer(0);
  }

  /** The divider's place is saved with the window's layout. */
  override message(msg: p.BaseContainer, result: p.BaseContainer): boolean {
    if (msg.getId() === p.BFM_LAYOUT_GETDATA)
      result.setContainer(ID.split, this.groupWeightsSave(ID.split));
    if (msg.getId() === p.BFM_LAYOUT_SETDATA)
      this.groupWeightsLoad(
        ID.split,
        msg.getContainer(p.BFM_LAYOUT_SETDATA).getContainer(ID.split),
      );
    return false;
  }

  private addFields(): void {
    this.groupBegin(ID.fields, { title: 'Fields', columns: 2, flags: FILLS });
    this.label('Name').addEditText(ID.name);
    this.label('Count').addEditNumber(ID.count);
    this.label('Height').addEditNumberArrows(ID.height);
    this.label('Angle').addEditSlider(ID.angle);
    this.label('Wear').addSlider(ID.wear);
    this.label('Time').addEditTime(ID.time);
    this.label('File').addFilename(ID.file);
    this.label('Folder').addFilename(ID.folder, { choose: 'folder' });
    this.label('Paint').addColorField(ID.paint);
    this.groupEnd();
  }

  private addChoices(): void {
    this.groupBegin(ID.choices, { title: 'Choices', rows: 1, flags: FILLS });
    this.groupBegin(0, { flags: FILLS });
    this.addCheckbox(ID.capped, { name: 'Capped' });
    this.addComboBox(ID.finish, { name: 'Finish' });
    this.addRadioGroup(ID.side, { name: 'Back', columns: 3 });
    this.addRadioButton(ID.small, { name: 'Small' });
    this.addRadioButton(ID.large, { name: 'Large' });
    this.addPopupButton(ID.recent, { name: 'Recent' });
    this.addListView(ID.list, { name: 'Stock' });
    for (const id of [ID.finish, ID.side, ID.recent, ID.list])
      FINISHES.forEach((name, child) => this.addChild(id, child, name));
    this.groupEnd();
    this.addSeparatorV();
    this.addColorChooser(ID.chooser, { name: 'Trim', flags: p.BFV_TOP });
    this.groupEnd();
  }

  private addText(): void {
    this.groupBegin(ID.text, { title: 'Text', flags: FILLS });
    this.groupBegin(ID.split, { columns: 2, allowWeights: true, flags: FILLS });
    this.addMultiLineEditText(ID.code, {
      name: 'Code',
      style:
        p.DR_MULTILINE_MONOSPACED |
        p.DR_MULTILINE_SYNTAXCOLOR |
        p.DR_MULTILINE_STATUSBAR |
        p.DR_MULTILINE_HIGHLIGHTLINE,
    });
    this.scrollGroupBegin(ID.scroll, { width: 100, flags: p.BFH_FIT | p.BFV_SCALEFIT });
    for (let row = 1; row <= 30; row++) this.label(`Row ${row}`);
    this.groupEnd();
    this.groupEnd();
    this.groupBegin(0, { rows: 1 });
    this.addButton(ID.undo, { name: 'Undo' });
    this.addButton(ID.redo, { name: 'Redo' });
    this.groupEnd();
    this.groupEnd();
  }

  private addMore(): void {
    this.groupBegin(ID.more, { title: 'Others', columns: 2, flags: FILLS });
    this.label('Offset').addParameter(
      p.param.vector(ID.offset, 'offset', 'Offset', { unit: 'meter' }),
    );
    this.label('Target').addParameter(
      p.param.link(ID.target, 'target', 'Target', { accept: [p.Obase] }),
    );
    this.label('Ramp').addParameter(p.param.custom(p.gradientType, ID.ramp, 'ramp', 'Ramp'));
    this.label('Sub-dialog').addSubDialog(ID.counter);
    this.attachSubDialog(new Counter(), ID.counter);
    this.label('User area').addUserArea(ID.wave, { name: 'Wave', flags: p.BFH_SCALEFIT });
    this.attachUserArea(new Wave(), ID.wave);
    this.addButton(ID.start, { name: 'Start', flags: p.BFH_LEFT });
    this.addProgressBar(ID.progress, { name: 'Progress' });
    this.groupEnd();
  }

  private label(name: string): this {
    this.addStaticText(0, { name });
    return this;
  }
}

p.registerDialogPlugin({ id: 'example.gadgetGallery', name: 'Gadget Gallery', dialog: Gallery });
