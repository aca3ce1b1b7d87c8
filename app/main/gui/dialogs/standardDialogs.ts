import { BFH_RIGHT, BFH_SCALE, BFH_SCALEFIT, DLG_TYPE } from './dialogIds';
import { GeDialog } from './GeDialog';

export interface BoxOptions {
  readonly title?: string;
}

const WIDTH = 420;
const FIELD = 100;
const FIRST_BUTTON = 1000;

/** Text and a row of buttons, of which the first is the default. */
export class ChoiceBox extends GeDialog {
  answer: number | null = null;

  constructor(
    readonly text: string,
    readonly buttons: readonly string[],
  ) {
    super();
  }

  override createLayout(): void {
    this.groupBegin(0, { columns: 1, flags: BFH_SCALEFIT });
    this.groupSpace(0, 12);
    this.addContent();
    this.groupBegin(0, { rows: 1, flags: BFH_SCALE | BFH_RIGHT });
    this.buttons.forEach((name, index) =>
      this.addButton(FIRST_BUTTON + index, { name, isDefault: index === 0 }),
    );
    this.groupEnd();
    this.groupEnd();
  }

  override command(id: number): void {
    this.choose(id - FIRST_BUTTON);
  }

  choose(button: number): void {
    this.answer = button;
    this.close(true);
  }

  /** What stands above the buttons. */
  protected addContent(): void {
    for (const name of this.text.split('\n\n'))
      this.addStaticText(0, { name, flags: BFH_SCALEFIT });
  }
}

class InputBox extends GeDialog {
  constructor(
    private readonly label: string,
    private readonly initial: string,
    private readonly choices: readonly string[] | undefined,
  ) {
    super();
  }

  get text(): string {
    return this.choices ? (this.choices[this.getInt32(FIELD)] ?? '') : this.getString(FIELD);
  }

  override createLayout(): void {
    const options = { name: this.label, flags: BFH_SCALEFIT };
    this.groupBegin(0, { columns: 2, flags: BFH_SCALEFIT });
    this.addStaticText(0, { name: this.label });
    if (this.choices) this.addComboBox(FIELD, options);
    else this.addEditText(FIELD, options);
    this.groupEnd();
    this.choices?.forEach((choice, index) => this.addChild(FIELD, index, choice));
    this.addDlgGroup();
  }

  override initValues(): void {
    if (this.choices) this.setInt32(FIELD, Math.max(this.choices.indexOf(this.initial), 0));
    else this.setString(FIELD, this.initial);
  }
}

/** The index of the button that was pressed, or null if the box was closed. */
export async function choiceDialog(
  text: string,
  buttons: readonly string[],
  { title = 'Plinth' }: BoxOptions = {},
): Promise<number | null> {
  const box = new ChoiceBox(text, buttons);
  await box.open(DLG_TYPE.MODAL, { title, width: WIDTH });
  return box.answer;
}

export async function messageDialog(text: string, options?: BoxOptions): Promise<void> {
  await choiceDialog(text, ['OK'], options);
}

/** True for Yes. */
export async function questionDialog(text: string, options?: BoxOptions): Promise<boolean> {
  return (await choiceDialog(text, ['Yes', 'No'], options)) === 0;
}

/** What was typed, or one of `choices`; null if the box was cancelled. */
export async function inputDialog(
  label: string,
  {
    title = 'Plinth',
    text = '',
    choices,
  }: BoxOptions & { readonly text?: string; readonly choices?: readonly string[] } = {},
): Promise<string | null> {
  const box = new InputBox(label, text, choices);
  return (await box.open(DLG_TYPE.MODAL, { title, width: WIDTH })) ? box.text : null;
}
