import { Filename } from '../../../../shared/data/Filename';
import { GeData } from '../../../../shared/data/GeData';
import { PlinthError, refusal } from '../../../../shared/PlinthError';
import type { Channel } from '../../../../shared/protocol/Endpoint';
import * as bfm from '../../../../shared/protocol/parameterMessages';
import { textureType } from '../../../../shared/scene/Texture';
import { sortDroppedFiles } from '../../../editor/drops/sortDroppedFiles';
import type { ManagerContext } from '../../../managers/Manager';
import { fileRequestFor, linkTargets } from '../../../managers/parameters/gadgetOffers';
import { withDroppedNodes } from '../../../managers/parameters/withDroppedNodes';
import { mayLinkTo } from '../../../scene/parameters/editParameter';
import type { TypingContext } from '../../../managers/parameters/applyAction';
import type { Gadget } from '../elements/DialogElement';
import { noticeAbout } from './dialogEvents';
import type { DialogHost } from './DialogHost';
import { BFM_POPUPNOTIFY } from '../dialogIds';
import { findGadget } from './gadgetActions';

interface Owner {
  readonly host: DialogHost;
  readonly context: ManagerContext;
  readonly parameters: { readonly typing: TypingContext };
  /** As if the user had entered the value. */
  readonly change: (
    dialog: number,
    key: string,
    value: (gadget: Gadget) => GeData,
  ) => Promise<void>;
}

/** Answers the gadgets that need more than their value: menus, files and links. */
export function handleGadgetRequests(
  channel: Channel,
  { host, context, parameters, change }: Owner,
): void {
  const gadgetOf = (dialog: number, key: string): Gadget => {
    const session = host.find(dialog);
    const gadget = session && findGadget(session.layout, key);
    if (!gadget) throw new PlinthError('cancelled', 'The gadget has gone');
    return gadget;
  };
  const setFile = (dialog: number, key: string, path: string): Promise<void> =>
    change(dialog, key, ({ data }) =>
      data.dataType === textureType
        ? GeData.of(textureType, { ...data.get(textureType), image: new Filename(path) })
        : GeData.filename(new Filename(path)),
    );

  channel.handle(bfm.BFM_PARAMETER_POPUP_ITEMS, ({ subject, key }) => {
    host.find(subject)?.notify(noticeAbout(BFM_POPUPNOTIFY, gadgetOf(subject, key).id));
    return (
      gadgetOf(subject, key).entry.cycle?.map(({ value, label }) => ({ id: value, label })) ?? []
    );
  });
  channel.handle(bfm.BFM_PARAMETER_BROWSE, async ({ subject, key }) => {
    const request = fileRequestFor(gadgetOf(subject, key).entry, parameters.typing.folder);
    const path = await context.prompts.chooseFile(request);
    if (path !== null) await setFile(subject, key, path);
  });
  channel.handle(bfm.BFM_PARAMETER_LINK_TARGETS, ({ subject, key, search }) => {
    const { doc } = context.scene;
    return linkTargets(doc, doc, gadgetOf(subject, key).entry, search, context.files);
  });
  channel.handle(bfm.BFM_PARAMETER_DROP, async ({ subject, key, payload }) => {
    const { entry } = gadgetOf(subject, key);
    if (payload.kind === 'nodes') {
      const { doc } = context.scene;
      const nodes = payload.nodes.flatMap((marker) => doc.findNode(marker) ?? []);
      const refused = nodes.find((node) => !mayLinkTo(doc, entry, node));
      if (refused) throw refusal(`${entry.label} does not take ${refused.getName()}`);
      return change(subject, key, ({ data }) => withDroppedNodes(data, nodes));
    }
    const { scenes, others } = await sortDroppedFiles(payload.files);
    const [file] = [...others, ...scenes];
    if (!file) return;
    if (file.path === null)
      throw refusal(
        `A browser does not tell where ${file.name} is; use the button of ${entry.label}`,
      );
    return setFile(subject, key, file.path);
  });
}
