import { clamp } from '../../shared/clamp';
import { countOf } from '../../shared/countOf';
import { PlinthError } from '../../shared/PlinthError';
import * as bfm from '../../shared/protocol/materialMessages';
import type { ClickMode } from '../../shared/protocol/objectMessages';
import { hostOf } from '../animation/influences';
import { assignMaterial, surfacesOf } from '../editor/drops/assignMaterial';
import type { BaseList2D } from '../scene/nodes/BaseList2D';
import { BaseMaterial } from '../scene/nodes/BaseMaterial';
import { BaseObject } from '../scene/nodes/BaseObject';
import { BaseTag } from '../scene/nodes/BaseTag';
import { replaceMaterial } from '../scene/documentAssets';
import { checkUnlocked } from '../scene/layers';
import { NBIT } from '../scene/nodes/nodeBits';
import { Mbase, Obase } from '../scene/types/nodeIds';
import type { SelectionState } from '../scene/nodes/Selection';
import { ListManager } from './ListManager';
import type { ManagerContext } from './Manager';
import { listedNode, lookOf, nodeView } from './nodeView';
import { describeSurface } from './viewport/describeForView';

const MOST_OFFERED = 50;

export class MaterialManager extends ListManager {
  private range = { start: 0, count: 0, search: '' };
  private lastClicked: BaseList2D | null = null;
  /** Selecting a material deselects the objects that it may be meant for. */
  private lastObjects: SelectionState = new Set();
  private isStale = true;
  private sent = '';

  constructor(context: ManagerContext) {
    super(context, 'materials');
    const { scene, files } = context;
    const { channel } = this;
    this.watch(scene.replaced, () => {
      this.isStale = true;
      this.lastObjects = new Set();
    });
    this.watch(scene.refreshed, (nodes) => {
      this.isStale ||= [...nodes].some(
        (node) => node instanceof BaseMaterial || this.lastObjects.has(node),
      );
    });
    this.watch(scene.selectionChanged, () => {
      this.isStale = true;
      if (this.doc.selection.count(Obase) > 0) this.lastObjects = this.doc.selection.state;
    });
    this.watch(scene.changed, ({ moves, edits }) => {
      this.isStale ||= moves.length > 0 || edits.some(({ node }) => node instanceof BaseMaterial);
    });
    channel.handle(bfm.BFM_MATERIALS_RANGE, (range) => {
      this.range = range;
      this.isStale = true;
      this.sent = '';
      this.invalidate();
    });
    channel.handle(bfm.BFM_MATERIALS_STEP, ({ by, extend }) => {
      const rows = this.listRows();
      const cursor = this.cursorIn(rows);
      const next = rows[clamp(cursor ? cursor.index + by : 0, 0, rows.length - 1)];
      if (next) this.click(next, extend ? 'range' : 'replace');
    });
    channel.handle(bfm.BFM_MATERIALS_SELECT_ALL, () => this.doc.setSelection(this.listRows()));
    channel.handle(bfm.BFM_MATERIALS_SELECT_USERS, () => this.selectUsers());
    channel.handle(bfm.BFM_MATERIALS_OTHERS, ({ search }) =>
      this.listRows(search)
        .filter((material) => !this.doc.selection.has(material))
        .slice(0, MOST_OFFERED)
        .map((material) => nodeView(material, files)),
    );
    channel.handle(bfm.BFM_MATERIALS_REPLACE, ({ material }) => this.replaceWith(material));
    channel.handle(bfm.BFM_MATERIALS_APPLY, ({ material }) => this.apply(material));
    channel.handle(bfm.BFM_MATERIALS_SURFACE, ({ material }) => {
      const found = this.doc.findMaterial(material);
      const surface = found && describeSurface(found, files);
      return surface && { surface, look: lookOf(surface) };
    });
  }

  protected listRows(search = this.range.search): BaseMaterial[] {
    const words = search.toLowerCase().split(/\s+/);
    return this.doc.getMaterials().filter((material) => {
      const name = material.getName().toLowerCase();
      return !material.getNBit(NBIT.OHIDE) && words.every((word) => name.includes(word));
    });
  }

  protected override click(node: BaseList2D, mode: ClickMode): void {
    this.lastClicked = node;
    super.click(node, mode);
  }

  protected flush(): void {
    const { start, count } = this.range;
    if (count === 0 || !this.isStale) return;
    this.isStale = false;
    const rows = this.listRows();
    const cursor = this.cursorIn(rows);
    const objects = cursor ? this.listLastObjects() : [];
    const shown: bfm.MaterialTiles = {
      total: rows.length,
      start,
      tiles: rows.slice(start, start + count).map((row) => listedNode(row, this.context.files)),
      cursor,
      lastObjects:
        objects.length > 1 ? countOf(objects.length, 'Object') : (objects[0]?.getName() ?? null),
    };
    const text = JSON.stringify(shown);
    if (text !== this.sent) this.channel.post(bfm.BFM_MATERIALS_TILES, { shown });
    this.sent = text;
  }

  private cursorIn(rows: readonly BaseMaterial[]): bfm.MaterialTiles['cursor'] {
    const selected = rows.filter((row) => this.doc.selection.has(row));
    const cursor = selected.find((row) => row === this.lastClicked) ?? selected.at(-1);
    return cursor ? { node: cursor.marker, index: rows.indexOf(cursor) } : null;
  }

  private listSelected(): BaseMaterial[] {
    return this.doc.selection.list(Mbase).filter((node) => node instanceof BaseMaterial);
  }

  private listLastObjects(): BaseObject[] {
    return [...this.lastObjects].filter(
      (node): node is BaseObject => node instanceof BaseObject && node.document === this.doc,
    );
  }

  private selectUsers(): void {
    const materials = this.listSelected();
    const objects = materials
      .flatMap((material) => this.doc.getLinkUsers(material))
      .map(hostOf)
      .map((user) => (user instanceof BaseTag ? user.getParent() : user))
      .filter((user) => user instanceof BaseObject);
    if (objects.length === 0)
      throw new PlinthError(
        'not-found',
        `No object uses ${materials.length === 1 ? 'this material' : 'these materials'}`,
      );
    this.doc.setSelection(objects);
  }

  private replaceWith(marker: number): void {
    const replacement = this.doc.findMaterial(marker);
    if (!replacement) return;
    this.context.scene.edit('Replace Material', (doc) => {
      for (const material of this.listSelected()) {
        for (const user of doc.getLinkUsers(material)) checkUnlocked(hostOf(user));
        replaceMaterial(doc, material, replacement);
      }
    });
  }

  private apply(marker: number): void {
    const material = this.doc.findMaterial(marker);
    if (!material) return;
    this.context.scene.edit('Apply Material', () => {
      for (const object of new Set(this.listLastObjects().flatMap(surfacesOf)))
        assignMaterial(object, material, null);
    });
  }
}
