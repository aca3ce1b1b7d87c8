import { BaseLink } from '../../../../shared/data/BaseLink';
import { Filename } from '../../../../shared/data/Filename';
import type { GeData } from '../../../../shared/data/GeData';
import { isPlainRecord, mapReferences, type Plain } from '../../../../shared/data/Plain';
import type { DescEntry } from '../../../../shared/description/DescEntry';
import type { BaseDocument } from '../../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../../scene/nodes/BaseList2D';
import { goTo, type TakeAndFrame } from '../goTo';
import type { Output } from '../Output';
import { loadScene } from '../sceneFiles';
import { cellsOf, selectNodes } from '../selectNodes';

export interface GetOptions extends TakeAndFrame {
  readonly select: string;
  readonly json?: boolean;
}

export async function get(
  scene: string,
  keys: readonly string[],
  { select, json, take, frame }: GetOptions,
  output: Output,
): Promise<void> {
  const { doc, warnings } = await loadScene(scene);
  const nodes = selectNodes(doc, select);
  goTo(doc, { take, frame });
  const valuesByNode = new Map<BaseList2D, Record<string, Plain>>();
  for (const key of keys) {
    for (const cell of cellsOf(nodes, key)) {
      const value = printable(cell.entry, cell.read(), doc);
      valuesByNode.set(cell.row, { ...valuesByNode.get(cell.row), [key]: value });
    }
  }
  const rows = nodes.flatMap((node) => {
    const values = valuesByNode.get(node);
    return values ? [{ name: node.getName(), values }] : [];
  });
  output.warn(warnings);
  if (json) output.json(rows);
  else output.lines(rows.flatMap(linesOf));
}

function printable(entry: DescEntry, data: GeData, doc: BaseDocument): Plain {
  const plain = entry.toPlain(data);
  if (isPlainRecord(plain) && entry.channels.length > 0) {
    // A scene leaves out the fields that are at their defaults; a reader wants them all.
    return Object.fromEntries(
      entry.channels.map((field) => [
        field.key.slice(entry.key.length + 1),
        printable(field, field.partOf?.channel.read(data) ?? data, doc),
      ]),
    );
  }
  return mapReferences(plain, (reference) => {
    if (reference instanceof BaseLink) return reference.getLink(doc)?.getName() ?? null;
    return reference instanceof Filename ? reference.path : { byteLength: reference.length };
  });
}

function linesOf({ name, values }: { name: string; values: Record<string, Plain> }): string[] {
  return Object.entries(values).map(([key, value]) => [name, key, value].map(asField).join('\t'));
}

/** Text goes out as it is, unless it would break the line or the columns. */
function asField(value: Plain): string {
  return typeof value === 'string' && !/\p{Cc}/u.test(value) ? value : JSON.stringify(value);
}
