import { UNITS } from '../../../shared/description/units';
import { LARGEST_TEXT_BYTES } from '../../../shared/limits';
import { refusal, withContext } from '../../../shared/PlinthError';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { FileSource } from '../FileSource';
import { ChangePlan } from './ChangePlan';
import { type Cell, ID_KEY, NAME_KEY } from './Column';
import { findDecimalMark, refuseGroupingPoint } from './decimalMark';
import { isFilled, readCsv, type Sheet } from './readCsv';
import { type Heading, headerReader } from './readHeader';
import { narrowed, RowFinder } from './RowFinder';

type Row = Sheet['rows'][number];
type Field = Heading & { readonly at: number };

export async function loadSheet(file: FileSource): Promise<Sheet> {
  try {
    return readCsv(await file.read(LARGEST_TEXT_BYTES));
  } catch (error) {
    throw withContext(`Cannot import ${file.name}`, error);
  }
}

/** What the sheet would change in the scene. Its paths are relative to `folder`. */
export function planImport(sheet: Sheet, doc: BaseDocument, folder: string): ChangePlan {
  const nodes = [...doc.getObjects(), ...doc.getMaterials()];
  const placeOf = (row: number, at: number): string => {
    const title = sheet.header[at]?.trim();
    return `Row ${row}, column ${at + 1}${title ? ` (${title})` : ''}`;
  };
  const headerPlan = new ChangePlan({ doc, folder });
  const fields = readFields(sheet, nodes, (at, work) =>
    headerPlan.check(placeOf(sheet.headerNumber, at), work),
  );
  if (headerPlan.problems.length > 0) return headerPlan;

  const textAt = (row: Row, field?: Field): string => (field && row.cells[field.at]) ?? '';
  const mark = findDecimalMark(
    fields
      .filter(({ column }) => column.firstCellOf(nodes)?.isNumber)
      .flatMap((field) => sheet.rows.map((row) => textAt(row, field))),
  );
  const hasCommas = mark === ',' || (mark === null && sheet.delimiter === ';');
  const plan = new ChangePlan({ doc, folder, locale: hasCommas ? 'de' : 'en' });
  const [id, name] = [ID_KEY, NAME_KEY].map((key) =>
    fields.find(({ column }) => column.key === key),
  );
  const finder = new RowFinder(nodes);
  const total = sheet.rows.length;
  const rowsByNode = new Map<BaseList2D, Row>();
  const namesakes = new Map<BaseList2D, Namesakes>();

  const readCell = (node: BaseList2D, row: Row, field: Field): [Cell, string] => {
    const cell = field.column.cellOf(node);
    if (!cell) throw refusal(`${node.describe()} (${node.getTypeName()}) has no such parameter`);
    const text = textAt(row, field);
    if (cell.isNumber && mark === ',') refuseGroupingPoint(text);
    const unit = field.unit || unnamedUnitOf(cell);
    const isBare = unit !== '' && /^[-−+\d.,\se]+$/i.test(text);
    return [cell, isBare ? `${text} ${unit}` : text];
  };

  const restates = (
    node: BaseList2D,
    row: Row,
    filled: readonly Field[],
    index: number,
  ): boolean => {
    try {
      return filled.every((field) => !plan.read(...readCell(node, row, field), index, total));
    } catch {
      return false;
    }
  };

  sheet.rows.forEach((row, index) => {
    const stray = row.cells.findIndex(
      (text, at) => isFilled(text) && !isFilled(sheet.header[at] ?? ''),
    );
    if (stray >= 0) {
      plan.problems.push(
        `${placeOf(row.number, stray)}: "${row.cells[stray]}" has no column heading`,
      );
      return;
    }
    const hasId = isFilled(textAt(row, id));
    const filled = fields.filter(
      (field) => field !== id && (hasId || field !== name) && isFilled(textAt(row, field)),
    );
    const place = placeOf(row.number, (hasId ? id : (name ?? id))?.at ?? 0);
    const node = plan.check(place, () => {
      if (hasId) return finder.withId(textAt(row, id));
      const named = finder.named(textAt(row, name));
      const [first] = named;
      if (named.length === 1 || !first || filled.length === 0) return first;
      const group = namesakes.get(first) ?? {
        nodes: narrowed(named, (each) => filled.every(({ column }) => column.cellOf(each))),
        places: [],
        isRestated: true,
      };
      if (group.nodes.length === 1) return group.nodes[0];
      namesakes.set(first, group);
      const inTurn = group.nodes[group.places.push(place) - 1];
      group.isRestated &&= inTurn !== undefined && restates(inTurn, row, filled, index);
      return undefined;
    });
    if (!node || filled.length === 0) return;
    const earlier = rowsByNode.get(node);
    rowsByNode.set(node, earlier ?? row);
    if (earlier) {
      if (fields.some((field) => textAt(row, field).trim() !== textAt(earlier, field).trim()))
        plan.problems.push(
          `${place}: row ${earlier.number} is also for ${node.describe()}; keep one of them`,
        );
      return;
    }
    for (const field of filled) {
      const at = placeOf(row.number, field.at);
      plan.check(at, () => plan.add(at, ...readCell(node, row, field), index, total));
    }
  });

  for (const [first, { nodes: named, places, isRestated }] of namesakes) {
    if (isRestated && places.length === named.length) continue;
    plan.problems.push(
      `${places[0]}: ${first.describe()} is ambiguous: ${named.length} have that name; export with the key id, or rename them`,
    );
  }
  return plan;
}

/** Rows cannot tell these nodes apart, which does no harm if they only restate all of them in order, as an export does. */
interface Namesakes {
  readonly nodes: readonly BaseList2D[];
  readonly places: string[];
  isRestated: boolean;
}

function readFields(
  { header }: Sheet,
  nodes: readonly BaseList2D[],
  check: (at: number, work: () => void) => void,
): Field[] {
  const readHeading = headerReader(nodes);
  const fields: Field[] = [];
  header.forEach((text, at) => {
    if (!isFilled(text)) return;
    check(at, () => {
      const heading = readHeading(text);
      const twin = fields.find(({ column }) => column.key === heading.column.key);
      if (twin) throw refusal(`it repeats column ${twin.at + 1}`);
      fields.push({ ...heading, at });
    });
  });
  return fields;
}

/** A file means the same whatever unit the editor shows lengths in. */
function unnamedUnitOf(cell: Cell): string {
  return cell.isNumber && cell.entry.unit === 'meter' && UNITS.meter.symbol !== 'm' ? 'm' : '';
}
