import { DescEntry } from '../../../../shared/description/DescEntry';
import { DescID, descLevel } from '../../../../shared/description/DescID';
import * as desc from '../../../../shared/description/descriptionIds';
import { type FilenameOptions, param } from '../../../../shared/description/param';
import { refusal } from '../../../../shared/PlinthError';
import { ARROW_DIRECTIONS, type ArrowDirection } from '../../../../shared/protocol/dialogViews';
import { addGadget, type GadgetOptions } from './addGadget';
import * as ids from '../dialogIds';
import { LayoutBuilder } from './LayoutBuilder';
import { NO_STATUS } from '../elements/statusBar';

const FILLS = ids.BFH_SCALEFIT | ids.BFV_SCALEFIT;

const choice = (id: number, key: string, label: string): DescEntry =>
  param.cycle(id, key, label, []);

/** The part of a dialog that adds the less common gadgets. */
export abstract class GadgetBuilder extends LayoutBuilder {
  /** `style` takes DR_MULTILINE_*. Each change of the text is a BFM_ACTION. */
  addMultiLineEditText(
    id: number,
    { style = 0, ...options }: GadgetOptions & { readonly style?: number } = {},
  ): void {
    addGadget(
      this,
      id,
      { flags: FILLS, ...options },
      (...names) => param.string(...names, { multiLine: true }),
      { look: { kind: 'multiLine', style: style | 0 } },
    );
  }

  addArrowButton(
    id: number,
    { direction = 'right', ...options }: GadgetOptions & { direction?: ArrowDirection } = {},
  ): void {
    if (!ARROW_DIRECTIONS.includes(direction))
      throw refusal(`An arrow points ${ARROW_DIRECTIONS.join(', ')}, not ${direction}`);
    addGadget(this, id, { flags: ids.BFH_CENTER, name: direction, ...options }, param.button, {
      look: { kind: 'arrow', direction },
    });
  }

  addEditNumber(id: number, options?: GadgetOptions): void {
    addGadget(this, id, options, param.real, { look: { kind: 'plainNumber' } });
  }

  /** From 0 to 1, until a setter gives other limits. */
  addSlider(id: number, options?: GadgetOptions): void {
    addGadget(this, id, options, (...names) =>
      param.real(...names, { min: 0, max: 1, customGui: desc.CUSTOMGUI_REALSLIDERONLY }),
    );
  }

  /** The whole picker. Its value is that of `getColorField`. */
  addColorChooser(id: number, options?: GadgetOptions): void {
    addGadget(this, id, options, param.color, { look: { kind: 'colorChooser' } });
  }

  /** Fill it with `addChild`. */
  addRadioGroup(
    id: number,
    { columns = 1, ...options }: GadgetOptions & { readonly columns?: number } = {},
  ): void {
    if (!Number.isInteger(columns) || columns < 1)
      throw refusal(`Radio group ${id} cannot have ${columns} columns`);
    addGadget(this, id, { flags: ids.BFH_LEFT, ...options }, choice, {
      look: { kind: 'radioGroup', columns },
    });
  }

  /** A Bool. Switching it on switches off the other radio buttons of its group. */
  addRadioButton(id: number, options?: GadgetOptions): void {
    addGadget(this, id, { flags: ids.BFH_LEFT, ...options }, param.bool, {
      look: { kind: 'radioButton' },
    });
  }

  /** Fill it with `addChild`, at the latest on BFM_POPUPNOTIFY. */
  addPopupButton(id: number, options?: GadgetOptions): void {
    addGadget(this, id, { flags: ids.BFH_LEFT, ...options }, choice, { look: { kind: 'popup' } });
  }

  /** Fill it with `addChild`. Its value is the selected row's id. */
  addListView(id: number, options?: GadgetOptions): void {
    addGadget(this, id, { flags: FILLS, ...options }, choice, { look: { kind: 'list' } });
  }

  /** Send it BFM_SETSTATUSBAR. */
  addProgressBar(id: number, options?: GadgetOptions): void {
    addGadget(this, id, options, param.button, { look: { kind: 'progress', status: NO_STATUS } });
  }

  addFilename(id: number, options?: GadgetOptions & Pick<FilenameOptions, 'choose'>): void {
    addGadget(this, id, options, (...names) =>
      param.filename(...names, { choose: options?.choose }),
    );
  }

  addEditTime(id: number, options?: GadgetOptions): void {
    addGadget(this, id, options, param.time);
  }

  /** The Attribute Manager's gadget for a `param` declaration, under that declaration's id. */
  addParameter(parameter: DescEntry, options?: GadgetOptions): void {
    if (
      !(parameter instanceof DescEntry) ||
      [desc.DTYPE_GROUP, desc.DTYPE_SEPARATOR].includes(parameter.dtype)
    )
      throw refusal('addParameter takes one parameter that was declared with param');
    if (parameter.dtype === desc.DTYPE_POPUP) {
      this.addPopupButton(parameter.id.at(0).id, { name: parameter.label, ...options });
      return;
    }
    addGadget(
      this,
      parameter.id.at(0).id,
      { name: parameter.label, ...options },
      (id, key, name) => {
        const settings = parameter.settings.getClone();
        settings.setString(desc.DESC_KEY, key);
        settings.setString(desc.DESC_NAME, name);
        return new DescEntry(new DescID(descLevel(id, parameter.dtype)), settings);
      },
    );
  }
}
