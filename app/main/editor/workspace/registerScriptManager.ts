import { BaseContainer } from '../../../shared/data/BaseContainer';
import type { Unsubscribe } from '../../../shared/Emitter';
import * as ids from '../../gui/dialogs/dialogIds';
import { GeDialog } from '../../gui/dialogs/GeDialog';
import { registerDialogPlugin } from '../../gui/dialogs/registerDialogPlugin';
import { pluginLog } from '../../plugins/pluginLog';
import type { ScriptRunner } from './ScriptRunner';

const [RUN, UNDO, REDO, CODE, OUTPUT, PANES] = [1000, 1001, 1002, 1003, 1004, 1005];
const MOST_OUTPUT_LINES = 500;
const FILLS = ids.BFH_SCALEFIT | ids.BFV_SCALEFIT;
const CODE_STYLE =
  ids.DR_MULTILINE_MONOSPACED |
  ids.DR_MULTILINE_SYNTAXCOLOR |
  ids.DR_MULTILINE_HIGHLIGHTLINE |
  ids.DR_MULTILINE_STATUSBAR;
const OUTPUT_STYLE =
  ids.DR_MULTILINE_MONOSPACED | ids.DR_MULTILINE_READONLY | ids.DR_MULTILINE_WORDWRAP;

export function registerScriptManager(runner: ScriptRunner): void {
  class ScriptManager extends GeDialog {
    private output: string[] = [];
    private unsubscribe?: Unsubscribe;

    override createLayout(): void {
      this.groupBegin(0, { columns: 1, flags: FILLS, width: 560 });
      this.groupBegin(0, { rows: 1, flags: ids.BFH_LEFT });
      this.addButton(RUN, { name: 'Run' });
      this.addButton(UNDO, { name: 'Undo Typing' });
      this.addButton(REDO, { name: 'Redo Typing' });
      this.groupEnd();
      this.groupBegin(PANES, { columns: 1, flags: FILLS, allowWeights: true });
      this.addMultiLineEditText(CODE, { name: 'Script', style: CODE_STYLE, height: 240 });
      this.addMultiLineEditText(OUTPUT, { name: 'Output', style: OUTPUT_STYLE, height: 90 });
      this.groupEnd();
      this.groupEnd();
      this.unsubscribe = pluginLog.subscribe(({ source, text }) => {
        if (source === runner.script.name) this.print(text);
      });
    }

    override initValues(): void {
      this.setString(CODE, runner.read());
      this.setString(OUTPUT, this.output.join('\n'));
      this.enable(UNDO, false);
      this.enable(REDO, false);
    }

    override async command(id: number): Promise<void> {
      if (id === RUN) await this.run();
      else if (id === CODE)
        await Promise.all([runner.keep(this.getString(CODE)), this.showUndoState()]);
      else if (id === UNDO || id === REDO)
        await this.sendMessage(CODE, new BaseContainer(id === UNDO ? ids.IDM_UNDO : ids.IDM_REDO));
    }

    override destroyWindow(): void {
      this.unsubscribe?.();
    }

    private async run(): Promise<void> {
      this.output = [];
      this.enable(RUN, false);
      const failure = await runner.run(this.getString(CODE));
      this.print(failure === null ? 'Done.' : `Failed, and nothing was changed: ${failure}`);
      this.enable(RUN, true);
    }

    private print(line: string): void {
      this.output = [...this.output, line].slice(-MOST_OUTPUT_LINES);
      this.setString(OUTPUT, this.output.join('\n'));
    }

    private async showUndoState(): Promise<void> {
      const stats = (
        await this.sendMessage(CODE, new BaseContainer(ids.BFM_EDITFIELD_GETUNDOSTATS))
      ).getContainer();
      const level = stats.getInt32(ids.BFM_EDITFIELD_UNDOSTAT_UNDOLEVEL);
      this.enable(UNDO, level > 0);
      this.enable(REDO, level < stats.getInt32(ids.BFM_EDITFIELD_UNDOSTAT_COUNT) - 1);
    }
  }
  registerDialogPlugin({
    id: 'org.plinth.scriptManager',
    name: 'Script Manager',
    shortcut: 'Shift+F11',
    dialog: ScriptManager,
  });
}
