import { param } from '../../../../shared/description/param';
import { refusal } from '../../../../shared/PlinthError';
import type { GroupLook } from '../../../../shared/protocol/dialogViews';
import { InputReceiver } from '../../input/InputReceiver';
import { addGadget, type GadgetOptions } from './addGadget';
import type { Placement } from '../elements/DialogElement';
import * as ids from '../dialogIds';
import { layoutOf, PLAIN_GROUP, requireText } from '../elements/DialogLayout';

export type { GadgetOptions };

export interface GroupOptions extends Placement {
  readonly columns?: number;
  /** Without `columns`: members fill this many rows, column by column. */
  readonly rows?: number;
  readonly title?: string;
  /** Lets the user drag the borders between its columns and rows. */
  readonly allowWeights?: boolean;
}

/** The part of a dialog that adds, arranges and removes its elements. */
export abstract class LayoutBuilder extends InputReceiver {
  groupBegin(
    id: number,
    { columns, rows, title = '', allowWeights, ...placement }: GroupOptions = {},
  ): void {
    const count = [columns, rows].find(Boolean) ?? 1;
    if (!Number.isInteger(count) || count < 1)
      throw refusal(`Group ${id} cannot have ${count} columns or rows`);
    const look: GroupLook = {
      ...PLAIN_GROUP,
      title: requireText(title, 'A title'),
      count,
      weights: allowWeights ? { columns: [], rows: [] } : undefined,
      flow: rows && !columns ? 'column' : 'row',
    };
    layoutOf(this).add(id, { flags: ids.BFH_SCALEFIT, ...placement }, () => ({
      kind: 'group',
      look,
    }));
  }

  groupEnd(): void {
    layoutOf(this).endGroup();
  }

  /** BORDER_NONE or BORDER_GROUP_IN. */
  groupBorder(style: number): void {
    layoutOf(this).restyleGroup({ hasBorder: style !== ids.BORDER_NONE });
  }

  groupBorderSpace(left: number, top: number, right: number, bottom: number): void {
    layoutOf(this).restyleGroup({
      padding: [pixels(left), pixels(top), pixels(right), pixels(bottom)],
    });
  }

  groupSpace(x: number, y: number): void {
    layoutOf(this).restyleGroup({ space: [pixels(x), pixels(y)] });
  }

  /** With `wraps` it is a paragraph, which does not widen the dialog beyond a readable line. */
  addStaticText(id: number, options: GadgetOptions & { readonly wraps?: boolean } = {}): void {
    const { name = '' } = options;
    addGadget(
      this,
      id,
      { flags: ids.BFH_LEFT, ...options, name },
      (...names) => param.staticText(...names, { default: name }),
      { look: options.wraps ? { kind: 'paragraph' } : undefined },
    );
  }

  /** Enter presses the one with `isDefault`. */
  addButton(id: number, options?: GadgetOptions & { readonly isDefault?: boolean }): void {
    addGadget(this, id, { flags: ids.BFH_CENTER, ...options }, param.button, {
      isDefault: options?.isDefault === true,
    });
  }

  addCheckbox(id: number, options?: GadgetOptions): void {
    addGadget(this, id, { flags: ids.BFH_LEFT, ...options }, param.bool);
  }

  addEditText(
    id: number,
    { isPassword, ...options }: GadgetOptions & { readonly isPassword?: boolean } = {},
  ): void {
    addGadget(this, id, options, param.string, isPassword ? { look: { kind: 'password' } } : {});
  }

  /** The setter that is used on it gives it its type, unit and limits. */
  addEditNumberArrows(id: number, options?: GadgetOptions): void {
    addGadget(this, id, options, param.real);
  }

  /** A slider once a setter has given it both limits. */
  addEditSlider(id: number, options?: GadgetOptions): void {
    addGadget(this, id, options, (...names) => param.real(...names, { slider: true }));
  }

  /** Fill it with `addChild`. */
  addComboBox(id: number, options?: GadgetOptions): void {
    addGadget(this, id, options, (...names) => param.cycle(...names, []));
  }

  addColorField(id: number, options?: GadgetOptions): void {
    addGadget(this, id, options, param.color);
  }

  addSeparatorH(placement?: Placement): void {
    layoutOf(this).add(0, { flags: ids.BFH_FIT, ...placement }, () => ({ kind: 'separatorH' }));
  }

  addSeparatorV(placement?: Placement): void {
    layoutOf(this).add(0, { flags: ids.BFV_FIT, ...placement }, () => ({ kind: 'separatorV' }));
  }

  /** Buttons that close the dialog, after `command` and `askClose`. Their ids are DLG_OK and DLG_CANCEL. */
  addDlgGroup(buttons: number = ids.DLG_OK | ids.DLG_CANCEL): void {
    this.groupBegin(0, { flags: ids.BFH_RIGHT | ids.BFV_BOTTOM | ids.BFV_SCALE, rows: 1 });
    this.groupBorderSpace(0, 6, 0, 0);
    const look = { flags: ids.BFH_FIT, width: 72 };
    if (buttons & ids.DLG_OK)
      addGadget(this, ids.DLG_OK, { ...look, name: 'OK' }, param.button, {
        closes: 'accept',
        isDefault: true,
      });
    if (buttons & ids.DLG_CANCEL)
      addGadget(this, ids.DLG_CANCEL, { ...look, name: 'Cancel' }, param.button, {
        closes: 'cancel',
      });
    this.groupEnd();
  }

  /** Empties a group. What is added until `layoutChanged` goes into it. */
  layoutFlushGroup(id: number): void {
    layoutOf(this).refillGroup(id);
  }

  layoutChanged(id: number): void {
    layoutOf(this).leaveGroup(id);
  }

  removeElement(id: number): void {
    layoutOf(this).remove(id);
  }

  hideElement(id: number, hide: boolean): void {
    const layout = layoutOf(this);
    layout.put({ ...layout.get(id), isHidden: hide });
  }

  /** On a group, it holds for all that is in it. */
  enable(id: number, isEnabled: boolean): void {
    const layout = layoutOf(this);
    layout.put({ ...layout.get(id), isEnabled });
  }
}

function pixels(space: number): number {
  if (!Number.isFinite(space) || space < 0) throw refusal(`A space cannot be ${space} pixels`);
  return space;
}
