import { colorToHex } from '../../shared/data/color';
import { Vector } from '../../shared/data/Vector';
import * as bfm from '../../shared/protocol/objectMessages';
import { draggedWith } from '../editor/drops/dropInTree';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { BaseList2D } from '../scene/nodes/BaseList2D';
import { BaseObject } from '../scene/nodes/BaseObject';
import { ID_LAYER_LINK } from '../scene/parameters/baseParameters';
import { LAYERS } from '../scene/nodes/branchKinds';
import { changedIds, type ChangeSet } from '../scene/changes/ChangeSet';
import { allocListNode } from '../scene/nodes/createNode';
import { deleteNodes } from '../scene/edits/deleteNodes';
import { freeName } from '../scene/edits/freeName';
import * as layers from '../scene/layers';
import { Olayer } from '../scene/types/nodeIds';
import { ListManager } from './ListManager';
import type { ManagerContext } from './Manager';

const { LAYER } = layers;
const LINK_ID = ID_LAYER_LINK.id.at(0).id;
const SWITCH_LABELS = {
  solo: ['End Solo', 'Solo Layer'],
  hidden: ['Show Layer', 'Hide Layer'],
  locked: ['Unlock Layer', 'Lock Layer'],
} as const;
/** New layers take these in turn. Linear RGB. */
const COLORS = [
  new Vector(0.1, 0.33, 1),
  new Vector(0.9, 0.3, 0.04),
  new Vector(0.16, 0.58, 0.14),
  new Vector(0.5, 0.22, 0.87),
  new Vector(0.87, 0.6, 0.07),
  new Vector(0.04, 0.55, 0.55),
  new Vector(0.86, 0.13, 0.3),
];

/** Whether a change concerns layers or who is on them. */
export function touchesLayers(doc: BaseDocument, { moves, edits }: ChangeSet): boolean {
  return (
    moves.some(({ node }) => node instanceof BaseList2D && layers.isLayer(node)) ||
    (layers.getLayers(doc).length > 0 &&
      edits.some((edit) => layers.isLayer(edit.node) || changedIds(edit).includes(LINK_ID)))
  );
}

export class LayerManager extends ListManager {
  private isShown = false;
  private isStale = true;

  constructor(context: ManagerContext) {
    super(context, 'layers');
    const { scene } = context;
    this.watch(scene.replaced, () => (this.isStale = true));
    this.watch(scene.changed, (changes) => {
      this.isStale ||= changes.moves.length > 0 || touchesLayers(this.doc, changes);
    });
    this.channel.handle(bfm.BFM_LAYERS_SUBSCRIBE, () => {
      this.isShown = this.isStale = true;
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_LAYERS_NEW, ({ withSelection }) => this.add(withSelection));
    this.channel.handle(bfm.BFM_LAYERS_DELETE, ({ layer }) =>
      this.edit('Delete Layer', layer, (found) => {
        found.set(LAYER.locked, false);
        layers.assignLayer(layers.membersOf(found), null);
        deleteNodes([found]);
      }),
    );
    this.channel.handle(bfm.BFM_LAYERS_SWITCH, ({ layer, name, isOn }) =>
      this.edit(SWITCH_LABELS[name][isOn ? 1 : 0], layer, (found) => {
        found.set(LAYER[name], isOn);
        this.deselectLocked();
      }),
    );
    this.channel.handle(bfm.BFM_LAYERS_ASSIGN, ({ layer, dragged }) =>
      scene.edit(layer === null ? 'Remove from Layer' : 'Assign Layer', (doc) => {
        const node = dragged === null ? null : doc.findObject(dragged);
        const nodes = dragged === null ? doc.getActiveObjects() : node ? draggedWith(node) : [];
        layers.assignLayer(
          nodes.filter((each) => each instanceof BaseObject),
          doc.findNode(layer ?? 0, Olayer),
        );
        this.deselectLocked();
      }),
    );
    this.channel.handle(bfm.BFM_LAYERS_SELECT_MEMBERS, ({ layer }) => {
      const found = this.doc.findNode(layer, Olayer);
      if (found) this.doc.setSelection(layers.membersOf(found));
    });
  }

  protected listRows(): BaseList2D[] {
    return layers.getLayers(this.doc);
  }

  protected flush(): void {
    if (!this.isShown || !this.isStale) return;
    this.isStale = false;
    this.channel.post(bfm.BFM_LAYERS_LIST, {
      layers: this.listRows().map((layer) => ({
        ...layer.getAll(LAYER),
        color: colorToHex(layer.get(LAYER.color)),
        node: layer.marker,
        name: layer.getName(),
        memberCount: layers.membersOf(layer).length,
      })),
    });
  }

  private add(withSelection: boolean): number {
    const layer = allocListNode(Olayer);
    const others = this.listRows();
    layer.setName(freeName('Layer', others));
    layer.setAll(LAYER, { color: COLORS[others.length % COLORS.length] });
    this.context.scene.edit('New Layer', (doc) => {
      doc.getBranch(LAYERS).insertLast(layer);
      if (withSelection) layers.assignLayer(doc.getActiveObjects(), layer);
    });
    return layer.marker;
  }

  private edit(label: string, marker: number, work: (layer: BaseList2D) => void): void {
    const layer = this.doc.findNode(marker, Olayer);
    if (layer) this.context.scene.edit(label, () => work(layer));
  }

  private deselectLocked(): void {
    const selected = [...this.doc.selection.state];
    const free = selected.filter((node) => !layers.isOnLockedLayer(node));
    if (free.length < selected.length) this.doc.selection.restore(new Set(free));
  }
}
