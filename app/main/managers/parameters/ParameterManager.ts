import { BaseContainer } from '../../../shared/data/BaseContainer';
import { Filename } from '../../../shared/data/Filename';
import { GeData } from '../../../shared/data/GeData';
import type { DescID } from '../../../shared/description/DescID';
import { PlinthError } from '../../../shared/PlinthError';
import type { DropPayload } from '../../../shared/protocol/appMessages';
import { BFM_ACTION } from '../../../shared/protocol/interactionMessages';
import * as bfm from '../../../shared/protocol/parameterMessages';
import type { NodeView } from '../../../shared/protocol/views';
import { textureType } from '../../../shared/scene/Texture';
import { sortDroppedFiles } from '../../editor/drops/sortDroppedFiles';
import { diskFile, type FileSource } from '../../files/FileSource';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { editParameter } from '../../scene/parameters/editParameter';
import * as msg from '../../scene/messages/nodeMessages';
import { requireParameter } from '../../scene/parameters/parameterAccess';
import type { AppServices } from '../AppManager';
import { Manager, type ManagerContext } from '../Manager';
import { applyAction, type TypingContext } from './applyAction';
import { fileRequestFor, linkTargets } from './gadgetOffers';
import { PickMode } from './PickMode';
import { withDroppedNodes } from './withDroppedNodes';
import { keysSetTogether } from './keysSetTogether';
import { Subjects } from './Subjects';

const COMMANDS = {
  press: { type: msg.MSG_DESCRIPTION_COMMAND, verb: '' },
  editEntry: { type: msg.MSG_DESCRIPTION_EDIT_ENTRY, verb: 'Edit ' },
  removeEntry: { type: msg.MSG_DESCRIPTION_REMOVE_ENTRY, verb: 'Remove ' },
} as const;

/** Applies what gadgets send, whichever panel they are in, and tells the nodes of it. */
export class ParameterManager extends Manager {
  readonly subjects = new Subjects(this.context.scene);
  private locale = 'en';

  constructor(
    context: ManagerContext,
    private readonly services: Pick<AppServices, 'sceneFiles' | 'drops' | 'settings'>,
  ) {
    super(context, 'parameters');
    const { channel, subjects } = this;
    this.watch(context.scene.replaced);
    channel.handle(bfm.BFM_PARAMETER_LOCALE, ({ locale }) => void (this.locale = locale));
    channel.handle(BFM_ACTION, ({ subject, id, value }) => {
      const { nodes, first, entry } = subjects.resolve(subject, id);
      const keys = keysSetTogether(first.getDescription(), entry, subjects.selectedKeysOf(subject));
      const label = `${value.kind === 'reset' ? 'Reset' : 'Set'} ${entry.label}`;
      this.interact(label, nodes, id, () =>
        keys.forEach((key) =>
          applyAction(nodes, key, value, this.typing, this.interaction.isDragging),
        ),
      );
    });
    channel.handle(bfm.BFM_PARAMETER_COMMAND, ({ subject, key, command }) => {
      const { type, verb } = COMMANDS[command];
      this.tell(subject, key, verb, (descId) => ({ type, descId }));
    });
    channel.handle(bfm.BFM_PARAMETER_POPUP_ITEMS, ({ subject, key }) => {
      const { first, entry } = subjects.resolve(subject, key);
      const items: msg.PopupItem[] = [];
      first.message({ type: msg.MSG_DESCRIPTION_POPUP, descId: entry.id, chosen: null, items });
      return items.map(({ id, label }) => ({ id, label }));
    });
    channel.handle(bfm.BFM_PARAMETER_POPUP_CHOICE, ({ subject, key, chosen }) => {
      this.tell(subject, key, '', (descId) => ({
        type: msg.MSG_DESCRIPTION_POPUP,
        descId,
        chosen,
        items: [],
      }));
    });
    channel.handle(bfm.BFM_PARAMETER_NOTIFY, ({ subject, key, customGuiId, subId, numbers }) => {
      const data = new BaseContainer();
      numbers.forEach((number, id) => data.setFloat(id, number));
      this.tell(subject, key, 'Set ', (descId) => ({
        type: msg.MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION,
        descId,
        customGuiId,
        subId,
        data,
      }));
    });
    channel.handle(bfm.BFM_PARAMETER_DROP, ({ subject, key, payload }) =>
      this.receiveDrop(subject, key, payload),
    );
    new PickMode(context, channel, subjects, (subject, key, node) =>
      this.change(subject, key, (current) => withDroppedNodes(current, [node])),
    );
    channel.handle(bfm.BFM_PARAMETER_SWATCHES, async ({ change }) => {
      if (change) await services.settings.keepSwatch(change.swatch, change.isKept);
      return services.settings.listSwatches();
    });
    channel.handle(bfm.BFM_PARAMETER_BROWSE, ({ subject, key }) => this.browse(subject, key));
    channel.handle(bfm.BFM_PARAMETER_LINK_TARGETS, ({ subject, key, search }) =>
      this.listLinkTargets(subject, key, search),
    );
    channel.handle(bfm.BFM_PARAMETER_REVEAL, ({ node }) => {
      const target = this.doc.findNode(node);
      if (target) this.doc.setSelection([target]);
    });
  }

  get typing(): TypingContext {
    return { doc: this.doc, locale: this.locale, folder: this.services.sceneFiles.folder };
  }

  protected flush(): void {
    // The panels let go of the old scene's subjects in their own flush.
    queueMicrotask(() => this.subjects.forgetReleased());
  }

  private interact(
    label: string,
    nodes: readonly BaseList2D[],
    key: string,
    work: () => void,
  ): void {
    const send =
      (
        type:
          | typeof msg.MSG_DESCRIPTION_USERINTERACTION_START
          | typeof msg.MSG_DESCRIPTION_USERINTERACTION_END,
      ) =>
      (): void => {
        for (const node of nodes) {
          const entry = node.nodeData.message && node.document && node.getDescription().find(key);
          if (entry) node.message({ type, descId: entry.id });
        }
      };
    this.interaction.apply(label, work, {
      start: send(msg.MSG_DESCRIPTION_USERINTERACTION_START),
      end: send(msg.MSG_DESCRIPTION_USERINTERACTION_END),
    });
  }

  private tell(
    subject: number,
    key: string,
    verb: string,
    messageFor: (descId: DescID) => msg.NodeMessage,
  ): void {
    const { nodes, entry } = this.subjects.resolve(subject, key);
    this.context.scene.edit(verb + entry.label, () => {
      for (const node of nodes)
        if (node.document) node.message(messageFor(requireParameter(node, key).id));
    });
  }

  private change(subject: number, key: string, newValue: (current: GeData) => GeData): void {
    const { nodes, entry } = this.subjects.resolve(subject, key);
    this.interaction.end(false);
    this.interact(`Set ${entry.label}`, nodes, key, () => {
      for (const node of nodes)
        editParameter(node, requireParameter(node, key), newValue(node.getParameter(key)));
    });
  }

  private async receiveDrop(subject: number, key: string, payload: DropPayload): Promise<void> {
    if (payload.kind === 'nodes') {
      const dropped = payload.nodes.flatMap((marker) => this.doc.findNode(marker) ?? []);
      this.change(subject, key, (current) => withDroppedNodes(current, dropped));
      return;
    }
    const { scenes, others } = await sortDroppedFiles(payload.files);
    const [file, ...unused] = [...others, ...scenes];
    if (!file) return;
    await this.setFile(subject, key, file);
    if (unused.length === 0) return;
    this.context.prompts.notify({
      severity: 'warning',
      text: `A field takes one file, and got ${file.name}. Not used:`,
      details: unused.map(({ name }) => name),
    });
  }

  private async browse(subject: number, key: string): Promise<void> {
    const { entry } = this.subjects.resolve(subject, key);
    const request = fileRequestFor(entry, this.services.sceneFiles.folder);
    const path = await this.context.prompts.chooseFile(request);
    if (path !== null) await this.setFile(subject, key, diskFile(path));
  }

  private async setFile(subject: number, key: string, file: FileSource): Promise<void> {
    const { entry } = this.subjects.resolve(subject, key);
    const { path } = file;
    if (entry.type.dataType === textureType) {
      const { image } = await this.services.drops.readImage(file);
      this.change(subject, key, (current) =>
        GeData.of(textureType, { ...current.get(textureType), image }),
      );
    } else if (path === null) {
      throw new PlinthError(
        'invalid-argument',
        `A browser does not tell where ${file.name} is; choose it with the folder button of ${entry.label}`,
      );
    } else {
      this.change(subject, key, () => GeData.filename(new Filename(path)));
    }
  }

  private listLinkTargets(subject: number, key: string, search: string): NodeView[] {
    const { first, entry } = this.subjects.resolve(subject, key);
    return linkTargets(this.doc, first, entry, search, this.context.files);
  }
}
