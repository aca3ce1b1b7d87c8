import { BFH_SCALEFIT } from '../../gui/dialogs/dialogIds';
import { ChoiceBox } from '../../gui/dialogs/standardDialogs';

export const RECOVER = 0;
export const DISCARD = 1;

const SCENES = 100;
const DETAILS = 101;

export interface RecoveryChoice {
  readonly label: string;
  readonly details: string;
}

/** The scenes that can be recovered, of which one is chosen. */
export class RecoveryBox<Choice extends RecoveryChoice> extends ChoiceBox {
  private index = 0;

  constructor(readonly choices: readonly Choice[]) {
    super('Plinth stopped before these changes were saved.', ['Recover', 'Discard', 'Later']);
  }

  get chosen(): Choice | undefined {
    return this.choices[this.index];
  }

  override initValues(): void {
    this.setInt32(SCENES, this.index);
    this.setString(DETAILS, this.chosen?.details ?? '');
  }

  override command(id: number): void {
    if (id === SCENES) {
      this.index = this.getInt32(SCENES);
      this.initValues();
    } else {
      super.command(id);
    }
  }

  protected override addContent(): void {
    super.addContent();
    this.addRadioGroup(SCENES, { name: 'Unsaved scenes', flags: BFH_SCALEFIT });
    this.choices.forEach(({ label }, index) => this.addChild(SCENES, index, label));
    this.addStaticText(DETAILS, { flags: BFH_SCALEFIT, wraps: true });
  }
}
