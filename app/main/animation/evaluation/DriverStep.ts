import type { GeData } from '../../../shared/data/GeData';
import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { DTYPE_TIME } from '../../../shared/description/descriptionIds';
import { declaredFactor, type Unit } from '../../../shared/description/units';
import { compileDriver, isCopyFormula } from '../../../shared/formula/compileDriver';
import { messageOf, PlinthError } from '../../../shared/PlinthError';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { DRIVER, type DriverSource, sourceNode } from '../drivers/drivers';
import { fromNumber, isNumber, toNumber } from '../drivers/numbers';
import type { Moment, Step } from './Step';

export const unitOf = (entry: DescEntry): Unit =>
  entry.dtype === DTYPE_TIME ? 'time' : entry.unit;

/** A driver that is in effect, with its last result. */
export class DriverStep implements Step {
  readonly kind = 'driver';
  readonly sources: readonly DriverSource[];
  readonly usesTime: boolean;
  /** Why it has no result. The parameter then has the value that it would have without it. */
  problem: string | null = null;
  /** Above that of every driver that it reads. The graph sets it. */
  rank = 0;
  private result: GeData | null = null;
  private readonly formula: string;

  constructor(
    readonly influence: BaseList2D,
    readonly host: BaseList2D,
    readonly entry: DescEntry,
    readonly take: BaseList2D | null,
  ) {
    this.sources = influence.get(DRIVER.sources);
    this.formula = influence.get(DRIVER.formula);
    this.usesTime = readsTime(this.formula);
  }

  valueAt(): GeData | null {
    return this.result;
  }

  /** `below` gives the value without this driver. */
  update(doc: BaseDocument, moment: Moment, below: () => GeData): void {
    try {
      this.result = this.compute(doc, moment, below);
      this.problem = null;
    } catch (error) {
      this.fail(messageOf(error));
    }
  }

  fail(problem: string): void {
    this.result = null;
    this.problem = problem;
  }

  private compute(doc: BaseDocument, { time }: Moment, below: () => GeData): GeData {
    const { entry, formula } = this;
    const inputs = this.sources.map((source) => readSource(source, doc));
    const [first] = inputs;
    if (first && isCopyFormula(formula) && isCopyable(first.entry, entry))
      return constrain(entry, first.data);
    const other = [entry, ...inputs.map((input) => input.entry)].find((each) => !isNumber(each));
    if (other) throw new PlinthError('invalid-argument', `${other.label} is not a number`);
    const shown = (of: DescEntry, data: GeData): number =>
      toNumber(of, data) * declaredFactor(unitOf(of));
    const result = compileDriver(
      formula,
      unitOf(entry),
    )({
      x: shown(entry, below()),
      time: time ?? 0,
      frameRate: doc.get(DOCUMENT.frameRate),
      sources: inputs.map((input) => shown(input.entry, input.data)),
      seed: this.influence.storedId,
    });
    return fromNumber(entry, result / declaredFactor(unitOf(entry)) || 0);
  }
}

/** A suffix f needs the frame rate, which is told of as the time is. */
export function readsTime(formula: string): boolean {
  return /time|frame|rnd|f\b/.test(formula);
}

/** A plain copy loses no digit to a unit's conversion, and serves types that are not numbers. */
function isCopyable(from: DescEntry, to: DescEntry): boolean {
  return from.type.dataType === to.type.dataType && unitOf(from) === unitOf(to);
}

function readSource(source: DriverSource, doc: BaseDocument): { entry: DescEntry; data: GeData } {
  const node = sourceNode(source, doc);
  if (!node) throw new PlinthError('not-found', `"${source.name}" is not in the scene`);
  const entry = node.getDescription().find(source.key);
  if (!entry)
    throw new PlinthError('not-found', `${node.describe()} has no parameter "${source.key}"`);
  return { entry, data: node.getParameter(entry) };
}
