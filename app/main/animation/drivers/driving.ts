import { BaseLink } from '../../../shared/data/BaseLink';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { ParameterRef } from '../../../shared/description/Description';
import { compileDriver, isCopyFormula, settleFormula } from '../../../shared/formula/compileDriver';
import { refusal, withContext } from '../../../shared/PlinthError';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { requireParameter } from '../../scene/parameters/parameterAccess';
import { addDriver, type DriverSource, isDriver } from './drivers';
import { unitOf } from '../evaluation/DriverStep';
import { readReferences, type Reference } from './driverText';
import { covers, getInfluences, isInTake, keyOf, partsOf } from '../influences';
import { removeKeeping } from '../keys/keying';
import { NodeNames } from './NodeNames';
import { isNumber } from './numbers';
import { holderOf, type Target, targetOf } from '../Target';

/** Whether typed text binds the parameter. In a field for text, a leading `=` is only text. */
export function isDriverText(entry: DescEntry, text: string): boolean {
  return /^\s*[=＝]/.test(text) && partsOf(entry).every(isNumber);
}

/** Binds a parameter of each node to a formula such as `=Cube.size.x * 2`, in the current take. */
export function setDriver(
  nodes: BaseList2D | readonly BaseList2D[],
  ref: ParameterRef,
  text: string,
  { locale }: { readonly locale?: string } = {},
): void {
  const targets = [nodes].flat().map((node) => targetOf(node, ref));
  let names: NodeNames | undefined;
  bindAll(targets, ({ doc, host }, num) => {
    const read = readReferences(
      text.replace(/^\s*[=＝]/, ''),
      host,
      (names ??= new NodeNames(doc)),
    );
    return { ...read, formula: settleFormula(read.formula, { num, tot: targets.length, locale }) };
  });
}

/** Makes a parameter of each node follow one of `source`, as dragging that one onto it does. */
export function driveFrom(
  nodes: readonly BaseList2D[],
  ref: ParameterRef,
  source: BaseList2D,
  sourceRef: ParameterRef,
): void {
  const entry = requireParameter(source, sourceRef);
  bindAll(
    nodes.map((node) => targetOf(node, ref)),
    (target) => {
      // 100% stands for 1, whichever way it goes.
      const percents = Number(target.entry.unit === 'percent') - Number(entry.unit === 'percent');
      const formula = ['{0} / 100', '{0}', '{0} * 100'][percents + 1] ?? '';
      return { formula, references: [{ node: source, entry }] };
    },
  );
}

/** Of the current take. The parameter keeps the value that it has now. */
export function removeDriver(node: BaseList2D, ref: ParameterRef): void {
  const { host, entry } = holderOf(node, requireParameter(node, ref));
  const steps = host.document?.evaluation.slotOf(host, entry)?.showingIn(entry.key) ?? [];
  for (const step of steps.filter(({ kind }) => kind === 'driver')) {
    const target = targetOf(host, entry);
    if (step.take === target.take) removeKeeping(target, step);
  }
}

interface Binding {
  readonly formula: string;
  readonly references: readonly Reference[];
}

function bindAll(targets: readonly Target[], read: (target: Target, num: number) => Binding): void {
  const [first] = targets;
  try {
    first?.doc.transact(`Drive ${first.entry.label}`, () => {
      const bindings = targets.map(read);
      first.evaluation.withoutSettling(() =>
        targets.forEach((target, num) => bindings[num] && bind(target, bindings[num])),
      );
      targets.forEach(refuseCycles);
    });
  } catch (error) {
    throw withContext(first?.entry.label ?? '', error);
  }
}

function bind({ doc, host, entry, take }: Target, { formula, references }: Binding): void {
  for (const old of getInfluences(host))
    if (isDriver(old) && isInTake(old, take) && covers(entry.key, keyOf(old))) old.remove();
  const parts = partsOf(entry);
  for (const [index, part] of parts.entries()) {
    const sources = references.map((reference): DriverSource => {
      const held = holderOf(reference.node, reference.entry);
      const given = partsOf(held.entry);
      const read = given.length === parts.length ? given[index] : given.length === 1 && given[0];
      if (!read)
        throw refusal(`${held.entry.label} has several numbers; name one, as in ${given[0]?.key}`);
      const isCopy = isCopyFormula(formula) && read.type.dataType === part.type.dataType;
      if (!isCopy && !(isNumber(read) && isNumber(part)))
        throw refusal(`it cannot follow ${read.label}, which is of type ${read.type.name}`);
      const node = held.host === doc ? null : BaseLink.to(held.host);
      return { node, key: read.key, name: held.host.getName() };
    });
    if (isNumber(part)) compileDriver(formula, unitOf(part));
    addDriver(host, part.key, formula, sources, take);
  }
}

function refuseCycles({ evaluation, host, entry }: Target): void {
  for (const driver of evaluation.slotOf(host, entry)?.drivers ?? []) {
    const cycle = covers(entry.key, driver.entry.key) && evaluation.graph.findCycle(driver);
    if (!cycle) continue;
    const path = cycle.map((step) => `${step.host.getName()}.${step.entry.key}`).join(' → ');
    throw refusal(`that would make a cycle: ${path}`);
  }
}
