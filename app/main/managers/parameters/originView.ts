import { indexAt } from '../../../shared/animation/Key';
import type { ValueOrigin } from '../../../shared/animation/ValueOrigin';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { OriginCommand, OriginView } from '../../../shared/protocol/views';
import { partsOf } from '../../animation/influences';
import { originOf } from '../../animation/evaluation/originOf';
import type { Step } from '../../animation/evaluation/Step';
import { takeForEdit } from '../../animation/takes/takeForEdit';
import { holderOf } from '../../animation/Target';
import { getKeys } from '../../animation/keys/tracks';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';

/** Where a parameter's value comes from, across some nodes. Undefined if all simply have their stored one. */
export function originView(nodes: readonly BaseList2D[], key: string): OriginView | undefined {
  const views = nodes.flatMap((node) => viewOfOne(node, key) ?? []);
  const [first] = views;
  if (!first) return undefined;
  const isAll = views.length === nodes.length;
  const states = new Set([...views.map(({ keys }) => keys), ...(isAll ? [] : [undefined])]);
  const takes = views.flatMap(({ take }) => take ?? []);
  const drivers = views.flatMap(({ driver }) => driver ?? []);
  const areAllDriven = drivers.length === nodes.length;
  const commands = views.flatMap((view) => view.commands);
  return {
    keys: states.has('changed') ? 'changed' : states.size > 1 ? 'mixed' : first.keys,
    take: takes.find(({ isCurrent }) => isCurrent) ?? takes[0],
    driver: drivers[0] && {
      text: areAllDriven ? theOne(drivers.map(({ text }) => text)) : null,
      problem: drivers.find(({ problem }) => problem !== null)?.problem ?? null,
      isWhole: areAllDriven && drivers.every(({ isWhole }) => isWhole),
    },
    commands: [...new Set<OriginCommand>(isAll ? commands : ['addKey', ...commands])],
  };
}

export function mayHaveOrigin(node: BaseList2D): boolean {
  node.document?.evaluation.settle();
  return node.evaluated !== null || node.nodeData.translateDescID !== undefined;
}

function viewOfOne(node: BaseList2D, key: string): OriginView | null {
  if (!mayHaveOrigin(node)) return null;
  const entry = node.getDescription().find(key);
  const origin = entry && originOf(node, entry);
  if (!entry || !origin) return null;
  const parts = partsOf(entry);
  const origins = parts.length > 1 ? parts.map((part) => originOf(node, part)) : [origin];
  const lacksKey = origins.some((part) => !part?.driver && part?.keys !== 'key');
  return {
    keys: origin.keys === 'key' && lacksKey ? 'mixed' : origin.keys,
    take: origin.take,
    driver: origin.driver && {
      text: origin.driver.text ?? commonFormula(entry, origins),
      problem: origin.driver.problem,
      isWhole: origins.every((part) => part?.driver),
    },
    commands: commandsFor(node, entry, origin),
  };
}

/** The formula that, typed for the whole, would give each component the one that it has. */
function commonFormula(entry: DescEntry, origins: readonly (ValueOrigin | null)[]): string | null {
  const texts = origins.map((origin) => origin?.driver?.text ?? null);
  const withoutComponent = partsOf(entry).map(({ key }, index) => {
    const component = key.slice(entry.key.length).replaceAll('.', '\\.');
    return texts[index]?.replace(new RegExp(`${component}(?![\\w.])`, 'g'), '') ?? null;
  });
  return theOne(texts) ?? theOne(withoutComponent);
}

function theOne(texts: readonly (string | null)[]): string | null {
  return new Set(texts).size === 1 ? (texts[0] ?? null) : null;
}

function commandsFor(node: BaseList2D, given: DescEntry, origin: ValueOrigin): OriginCommand[] {
  const { host, entry } = holderOf(node, given);
  const evaluation = host.document?.evaluation;
  const slot = evaluation?.slotOf(host, entry);
  if (!evaluation || !slot) return [];
  // What a take inherits is not the take's to remove.
  const take = takeForEdit(evaluation, host, entry);
  const isOwn = (step: Step | undefined, kind: Step['kind']): step is Step =>
    step?.kind === kind && step.take === take;
  const isKeyedHere = (step: Step | undefined): boolean =>
    isOwn(step, 'track') && indexAt(getKeys(step.influence), evaluation.moment.time ?? 0) >= 0;
  const deciding = partsOf(entry).map((part) => slot.deciding(part.key));
  const isOverridden = origin.take?.isCurrent === true;
  const offers: [OriginCommand, boolean][] = [
    [
      'addKey',
      origin.keys === 'changed' ||
        deciding.some((step) => !isKeyedHere(step) && !isOwn(step, 'driver')),
    ],
    ['removeKey', deciding.some(isKeyedHere)],
    ['removeTrack', deciding.some((step) => isOwn(step, 'track'))],
    ['removeFormula', deciding.some((step) => isOwn(step, 'driver'))],
    ['revertOverride', isOverridden],
    ['pushToParent', isOverridden],
  ];
  return offers.flatMap(([command, applies]) => (applies ? [command] : []));
}
