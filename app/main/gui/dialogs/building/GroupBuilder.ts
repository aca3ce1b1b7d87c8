import { BaseContainer } from '../../../../shared/data/BaseContainer';
import { refusal } from '../../../../shared/PlinthError';
import type { Group } from '../elements/DialogElement';
import * as ids from '../dialogIds';
import { layoutOf } from '../elements/DialogLayout';
import { GadgetBuilder } from './GadgetBuilder';
import type { GroupOptions } from './LayoutBuilder';
import { NO_STATUS } from '../elements/statusBar';

const FILLS = ids.BFH_SCALEFIT | ids.BFV_SCALEFIT;

/** The part of a dialog for groups that have tabs, scroll or have weights. */
export abstract class GroupBuilder extends GadgetBuilder {
  /** Each group in it is a tab, named by its title. Its Int32 value is the id of the group that is shown. */
  tabGroupBegin(id: number, options?: Omit<GroupOptions, 'columns' | 'rows'>): void {
    this.groupBegin(id, { flags: FILLS, ...options });
    layoutOf(this).restyleGroup({ variant: 'tabs' });
  }

  /** Its `height` is what it shows at least. The status bar takes BFM_SETSTATUSBAR. */
  scrollGroupBegin(id: number, options?: GroupOptions & { readonly statusBar?: boolean }): void {
    this.groupBegin(id, { flags: FILLS, ...options });
    layoutOf(this).restyleGroup({
      variant: 'scroll',
      status: options?.statusBar ? NO_STATUS : undefined,
    });
  }

  /** Empty until the user has dragged a divider or weights were loaded. */
  groupWeightsSave(id: number): BaseContainer {
    const { weights } = this.#weighted(id).look;
    const saved = new BaseContainer();
    for (const [axis, setting] of WEIGHT_SETTINGS) {
      const list = new BaseContainer();
      weights?.[axis].forEach((weight, index) => list.setFloat(index, weight));
      if (weights?.[axis].length) saved.setContainer(setting, list);
    }
    return saved;
  }

  /** Weights that do not fit the group's columns or rows are not used. */
  groupWeightsLoad(id: number, saved: BaseContainer): void {
    const group = this.#weighted(id);
    const [columns = [], rows = []] = WEIGHT_SETTINGS.map(([, setting]) => {
      const list = [...saved.getContainer(setting)].map(([, weight]) => weight.getFloat());
      return list.every((weight) => weight > 0 && Number.isFinite(weight)) ? list : [];
    });
    layoutOf(this).put({ ...group, look: { ...group.look, weights: { columns, rows } } });
  }

  #weighted(id: number): Group {
    const group = layoutOf(this).get(id);
    if (group.kind !== 'group' || !group.look.weights)
      throw refusal(`Element ${id} is not a group with allowWeights`);
    return group;
  }
}

const WEIGHT_SETTINGS = [
  ['columns', ids.GROUPWEIGHTS_COLUMNS],
  ['rows', ids.GROUPWEIGHTS_ROWS],
] as const;
