import { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { PlinthError } from '../../../shared/PlinthError';
import type { DropPayload } from '../../../shared/protocol/appMessages';
import * as bfm from '../../../shared/protocol/attributeMessages';
import { BFM_ACTION } from '../../../shared/protocol/interactionMessages';
import type { NodeView } from '../../../shared/protocol/views';
import { textureType } from '../../../shared/scene/Texture';
import { IMAGE_EXTENSIONS } from '../../bitmap/imageFormats';
import { sortDroppedFiles } from '../../editor/drops/sortDroppedFiles';
import { diskFile, type FileSource } from '../../files/FileSource';
import type { BaseList2D } from '../../scene/BaseList2D';
import { linkAccepts, requireParameter } from '../../scene/parameterAccess';
import { listWithBranches } from '../../scene/walk';
import type { AppServices } from '../AppManager';
import { Manager, type ManagerContext } from '../Manager';
import { nodeView } from '../nodeView';
import { applyAction } from './applyAction';
import { Subject } from './Subject';
import { valueViews } from './valueViews';

/** A draft or a slow drop may arrive several selections after the one that it was meant for. */
const SUBJECTS_KEPT = 64;
const MOST_LINK_TARGETS = 100;

/** Shows the selection's parameters from their Descriptions alone, and applies what the gadgets send. */
export class AttributeManager extends Manager {
  private isShown = false;
  private locale = 'en';
  private subject: Subject | null = null;
  private isSubjectStale = true;
  private readonly subjects = new Map<number, Subject>();
  private sentLayout = '';
  private readonly sentValues = new Map<string, string>();

  constructor(
    context: ManagerContext,
    private readonly services: AppServices,
  ) {
    super(context, 'attributes');
    const { scene } = context;
    this.watch(scene.replaced, () => {
      this.subjects.clear();
      this.isSubjectStale = true;
    });
    this.watch(scene.selectionChanged, () => (this.isSubjectStale = true));
    this.watch(scene.changed, ({ moves }) => (this.isSubjectStale ||= moves.length > 0));

    this.channel.handle(bfm.BFM_ATTRIBUTES_SUBSCRIBE, ({ isShown, locale }) => {
      this.isShown = isShown;
      this.locale = locale;
      this.sentLayout = '';
      this.invalidate();
    });
    this.channel.handle(BFM_ACTION, ({ subject, id, value }) => {
      const { nodes, entry } = this.resolve(subject, id);
      const typing = { doc: this.doc, locale: this.locale, folder: services.sceneFiles.folder };
      this.interaction.apply(`${value.kind === 'reset' ? 'Reset' : 'Set'} ${entry.label}`, () =>
        applyAction(nodes, id, value, typing),
      );
    });
    this.channel.handle(bfm.BFM_ATTRIBUTES_DROP, ({ subject, key, payload }) =>
      this.receiveDrop(subject, key, payload),
    );
    this.channel.handle(bfm.BFM_ATTRIBUTES_BROWSE, ({ subject, key }) => this.browse(subject, key));
    this.channel.handle(bfm.BFM_ATTRIBUTES_LINK_TARGETS, ({ subject, key, search }) =>
      this.listLinkTargets(this.resolve(subject, key).entry, search),
    );
    this.channel.handle(bfm.BFM_ATTRIBUTES_REVEAL, ({ node }) => {
      const target = this.doc.findNode(node);
      if (target) this.doc.setSelection([target]);
    });
  }

  protected flush(): void {
    if (!this.isShown) return;
    if (this.isSubjectStale) this.followSelection();
    const { layout = null, entries = [] } = this.subject?.describe() ?? {};
    const values = valueViews(this.subject?.nodes ?? [], entries, this.context.files);
    const layoutText = JSON.stringify(layout);
    const isNewLayout = layoutText !== this.sentLayout;
    if (isNewLayout) this.sentValues.clear();
    const changed = values.filter(([key, value]) => {
      const [before, now] = [this.sentValues.get(key), JSON.stringify(value)];
      this.sentValues.set(key, now);
      return before !== now;
    });
    this.sentLayout = layoutText;
    if (isNewLayout) this.channel.post(bfm.BFM_ATTRIBUTES_LAYOUT, { layout, values });
    else if (changed.length > 0) this.channel.post(bfm.BFM_ATTRIBUTES_VALUES, { values: changed });
  }

  private followSelection(): void {
    this.isSubjectStale = false;
    const nodes = this.doc.selection.list();
    if (this.subject?.isMadeOf(nodes)) return;
    const [first] = nodes;
    this.subject = first ? new Subject([first, ...nodes.slice(1)]) : null;
    if (this.subject) this.subjects.set(this.subject.id, this.subject);
    for (const id of [...this.subjects.keys()].slice(0, -SUBJECTS_KEPT)) this.subjects.delete(id);
  }

  private resolve(subject: number, key: string): { nodes: BaseList2D[]; entry: DescEntry } {
    const nodes =
      this.subjects.get(subject)?.nodes.filter((node) => node.document === this.doc) ?? [];
    const [first] = nodes;
    if (!first)
      throw new PlinthError(
        'not-found',
        'The edit was not applied: what it was made for is no longer in the scene',
      );
    return { nodes, entry: requireParameter(first, key) };
  }

  private setOnSubject(subject: number, key: string, newValue: (current: GeData) => GeData): void {
    const { nodes, entry } = this.resolve(subject, key);
    this.context.scene.edit(`Set ${entry.label}`, () => {
      for (const node of nodes) node.setParameter(key, newValue(node.getParameter(key)));
    });
  }

  private async receiveDrop(subject: number, key: string, payload: DropPayload): Promise<void> {
    if (payload.kind === 'nodes') {
      this.setOnSubject(subject, key, () => GeData.link(this.doc.findNode(payload.nodes[0] ?? 0)));
      return;
    }
    const { scenes, others } = await sortDroppedFiles(payload.files);
    const [file] = [...others, ...scenes];
    if (file) await this.setImage(subject, key, file);
  }

  private async browse(subject: number, key: string): Promise<void> {
    const title = `Choose ${this.resolve(subject, key).entry.label}`;
    const { folder } = this.services.sceneFiles;
    const path = await this.context.prompts.chooseFile({
      mode: 'open',
      title,
      folder,
      extensions: IMAGE_EXTENSIONS,
    });
    if (path !== null) await this.setImage(subject, key, diskFile(path));
  }

  private async setImage(subject: number, key: string, file: FileSource): Promise<void> {
    const { image } = await this.services.drops.readImage(file);
    this.setOnSubject(subject, key, (current) =>
      GeData.of(textureType, { ...current.get(textureType), image }),
    );
  }

  private listLinkTargets(entry: DescEntry, search: string): NodeView[] {
    const wanted = search.trim().toLowerCase();
    return listWithBranches(this.doc)
      .filter(
        (node) =>
          node !== this.doc &&
          node.getName().toLowerCase().includes(wanted) &&
          linkAccepts(entry, node),
      )
      .slice(0, MOST_LINK_TARGETS)
      .map((node) => nodeView(node, this.context.files));
  }
}
