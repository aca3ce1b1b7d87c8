import { linkType } from '../../shared/data/basicTypes';
import type { GeData } from '../../shared/data/GeData';
import { constrain } from '../../shared/description/constrain';
import type { DescEntry } from '../../shared/description/DescEntry';
import { DescID } from '../../shared/description/DescID';
import type { ParameterRef } from '../../shared/description/Description';
import { DESC_ACCEPT, DESC_REFUSE } from '../../shared/description/descriptionIds';
import { PlinthError } from '../../shared/PlinthError';
import type { BaseList2D } from './BaseList2D';

export function requireParameter(node: BaseList2D, ref: ParameterRef): DescEntry {
  const entry = node.getDescription().find(ref);
  if (entry && !entry.isGroup) return entry;
  const name = typeof ref !== 'object' || ref instanceof DescID ? ref.toString() : ref.key;
  throw new PlinthError(
    'not-found',
    `${node.describe()} (${node.getTypeName()}) has no parameter "${name}"`,
  );
}

export function readParameter(node: BaseList2D, entry: DescEntry): GeData {
  return entry.readFrom(node.getDataInstance().getData(entry.id.at(0).id));
}

export function writeParameter(node: BaseList2D, entry: DescEntry, data: GeData): void {
  const { root } = entry;
  const value = entry.writeInto(readParameter(node, root), constrain(entry, data));
  if (value.dataType === linkType) checkLinkTarget(node, entry, value);
  const { id } = root.id.at(0);
  if (value.equals(node.getDefaultData(id))) node.getDataInstance().removeData(id);
  else node.getDataInstance().setData(id, value);
}

/** Whether a link parameter's accept and refuse lists let it point at `target`. */
export function linkAccepts(entry: DescEntry, target: BaseList2D): boolean {
  const listed = (setting: number): boolean[] =>
    [...entry.settings.getContainer(setting)].map(([type]) => target.isInstanceOf(type));
  const accepted = listed(DESC_ACCEPT);
  return (accepted.length === 0 || accepted.includes(true)) && !listed(DESC_REFUSE).includes(true);
}

function checkLinkTarget(node: BaseList2D, entry: DescEntry, link: GeData): void {
  const target = link.getBaseLink().getLink(node.document);
  if (target && !linkAccepts(entry, target)) {
    throw new PlinthError(
      'invalid-argument',
      `${entry.label} does not take ${target.describe()} (${target.getTypeName()})`,
    );
  }
}
