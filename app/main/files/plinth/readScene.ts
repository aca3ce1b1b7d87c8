import { BaseLink } from '../../../shared/data/BaseLink';
import { codeOf, messageOf, PlinthError, withContext } from '../../../shared/PlinthError';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { LoadedScene } from '../sceneFormats';
import { BATCH, type SlicedWork } from '../pacing/slicedWork';
import { type DamageHandler, LEFT_OUT, refuse } from './damage';
import { fillAtOnce } from './fillAtOnce';
import { isJsonRecord } from './layout';
import { NodePlacer } from './NodePlacer';
import type { JsonRecord, NodeLine } from './NodeLines';
import type { ReferenceReader } from './plainJson';
import { readRecords, type SceneRecords } from './readRecords';
import { readMendedState } from './readState';
import { fromStoredPath } from './storedPaths';

export function* readScene(bytes: Uint8Array, sceneFolder: string | null): SlicedWork<LoadedScene> {
  return yield* buildScene(yield* readRecords(bytes), sceneFolder);
}

export function* buildScene(
  { nodes: lines, blobs }: SceneRecords,
  sceneFolder: string | null,
  onDamage: DamageHandler = refuse,
): SlicedWork<LoadedScene> {
  const doc = new BaseDocument();
  const placer = new NodePlacer(doc, lines);
  const reader: ReferenceReader = {
    link: (storedId) => BaseLink.to(storedId === 0 ? null : (placer.nodesById[storedId] ?? null)),
    path: (stored) => fromStoredPath(stored, sceneFolder),
    bytes: (hash) => blobs.get(hash) ?? missingBlob(),
  };
  const warnings = new Set<string>();
  const waiting: [BaseList2D, NodeLine][] = [];
  let linksAhead = 0;
  const earlyReader: ReferenceReader = {
    ...reader,
    link: (storedId) => {
      if (storedId !== 0 && !placer.nodesById[storedId]) linksAhead++;
      return reader.link(storedId);
    },
  };

  let seen = 0;
  for (const each of lines) {
    let isFilled = false as boolean;
    const node = place(placer, each, onDamage, (made) => {
      linksAhead = 0;
      isFilled = fillAtOnce(made, each.record, earlyReader) && linksAhead === 0;
    });
    if (node && !isFilled) waiting.push([node, each]);
    if (++seen % BATCH === 0) yield (seen - waiting.length) / lines.length;
  }
  // Now all nodes exist, for links that point further down the file and for plugins that look round.
  for (const [index, [node, each]] of waiting.entries()) {
    fill(node, each, reader, warnings, onDamage);
    if (index % BATCH === 0) yield (seen - waiting.length + index) / lines.length;
  }
  const missing = [...placer.missingTypes].map(
    (key) =>
      `The plugin for "${key}" is not installed, so what it makes is not shown or exported. A .plinth file keeps its data.`,
  );
  return { doc, warnings: [...missing, ...warnings] };
}

function place(
  placer: NodePlacer,
  { line, record }: NodeLine,
  onDamage: DamageHandler,
  prepare: (node: BaseList2D) => void,
): BaseList2D | null {
  const mended: [fault: string, outcome: string][] = [];
  let node: BaseList2D;
  try {
    node = placer.place(record, (...damage) => void mended.push(damage), prepare);
  } catch (error) {
    onDamage(faultOf(line, record, error), LEFT_OUT);
    return null;
  }
  for (const [fault, outcome] of mended) onDamage(faultOf(line, record, fault), outcome);
  return node;
}

function fill(
  node: BaseList2D,
  { line, record }: NodeLine,
  reader: ReferenceReader,
  warnings: Set<string>,
  onDamage: DamageHandler,
): void {
  const state = readMendedState(node, record, reader, (error, outcome) =>
    onDamage(faultOf(line, record, error), outcome),
  );
  try {
    node.restoreState(state);
  } catch (error) {
    onDamage(faultOf(line, record, error), 'Some of its values may be lost');
  }
  if (!state.unknownValues || node.getType() === 0) return;
  const keys = Object.keys(state.unknownValues).join(', ');
  warnings.add(`${node.getTypeName()} cannot use the saved ${keys}. The values are kept.`);
}

function missingBlob(): never {
  throw new PlinthError('damaged', 'the file lacks its mesh or image');
}

/** A limit is no damage, and nothing gets round it. */
function faultOf(line: number, { values }: JsonRecord, cause: unknown): string {
  if (codeOf(cause) === 'limit') throw withContext(`line ${line}`, cause);
  const name =
    isJsonRecord(values) && typeof values.name === 'string' ? ` (in "${values.name}")` : '';
  return `line ${line} is damaged: ${messageOf(cause)}${name}`;
}
