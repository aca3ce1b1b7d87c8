// A custom GUI in one file. Right-click the row of a whole number and choose Gadget > Stepper.
import * as p from 'plinth';

const STEPPER = 1900100;
const [LESS, FIELD, MORE] = [10, 11, 12];

class Stepper extends p.CustomGui {
  override createLayout(): void {
    const { label } = this.getParameter();
    this.groupBegin(0, { columns: 3 });
    this.groupSpace(3, 0);
    this.addArrowButton(LESS, { direction: 'left', name: `Lower ${label}` });
    this.addEditNumber(FIELD, { name: label });
    this.addArrowButton(MORE, { direction: 'right', name: `Raise ${label}` });
    this.groupEnd();
  }

  override initValues(): void {
    const { min, max } = this.getParameter();
    this.setInt32(FIELD, this.getValue().getInt32(), {
      min,
      max,
      tristate: this.isValueTristate(),
    });
  }

  override command(id: number): void {
    const step = id === LESS ? -1 : id === MORE ? 1 : 0;
    const action = new p.BaseContainer(p.BFM_ACTION);
    action.setInt32(p.BFM_ACTION_VALUE, this.getInt32(FIELD) + step);
    this.sendParentMessage(action);
  }
}

p.registerCustomGuiPlugin({
  id: STEPPER,
  name: 'Stepper',
  dataTypes: [p.DTYPE_LONG],
  gui: Stepper,
});
