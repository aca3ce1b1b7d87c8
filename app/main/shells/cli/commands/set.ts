import { countOf } from '../../../../shared/countOf';
import { Filename } from '../../../../shared/data/Filename';
import * as ids from '../../../../shared/description/descriptionIds';
import type { DescEntry } from '../../../../shared/description/DescEntry';
import { PlinthError, withContext } from '../../../../shared/PlinthError';
import { setKey } from '../../../animation/keys/keying';
import { originOf } from '../../../animation/evaluation/originOf';
import { addTake } from '../../../animation/takes/takes';
import { addMaterialTag } from '../../../builtins/materialTag';
import { gltfFormat } from '../../../files/gltf/gltfFormat';
import type { OpenedScene } from '../../../files/loadScene';
import { hasPlinthEnding, plinthFormat } from '../../../files/plinth/plinthFormat';
import { MATERIAL_ENTRY } from '../../../files/table/Column';
import { applyAction } from '../../../managers/parameters/applyAction';
import type { BaseDocument } from '../../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../../scene/nodes/BaseList2D';
import { BaseObject } from '../../../scene/nodes/BaseObject';
import { sceneStatistics } from '../../../scene/derived/sceneStatistics';
import { findTake } from '../findTake';
import { goTo, type TakeAndFrame } from '../goTo';
import type { Output } from '../Output';
import { loadScene, saveEdited } from '../sceneFiles';
import { cellsOf, selectNodes } from '../selectNodes';
import { UsageError } from '../UsageError';

export interface SetOptions extends TakeAndFrame {
  readonly select: string;
  readonly output?: string;
}

interface Assignment {
  readonly key: string;
  /** The `+` of `KEY+=VALUE`, or nothing. */
  readonly operator: string;
  readonly value: string;
}

interface KeyHolder {
  readonly node: BaseList2D;
  readonly entry: DescEntry;
}

const NUMERIC_TYPES = [ids.DTYPE_REAL, ids.DTYPE_LONG, ids.DTYPE_VECTOR, ids.DTYPE_COLOR];

export async function set(
  scene: string,
  args: readonly string[],
  options: SetOptions,
  output: Output,
  signal: AbortSignal,
): Promise<void> {
  const assignments = args.map(readAssignment);
  const opened = await loadScene(scene);
  const { doc } = opened;
  const target = options.output ?? pathToSaveInPlace(opened);
  const nodes = selectNodes(doc, options.select);
  const missingBefore = new Set((await sceneStatistics(doc)).missingAssets);
  if (assignments.some(({ key }) => key === MATERIAL_ENTRY.key))
    doc.transact('Add Tags', () => addMissingTags(nodes));
  const { take, frame } = options;
  if (take !== undefined) enterTake(doc, take);
  goTo(doc, { frame });
  // So that a key changes neither the value without keys nor the take's override.
  doc.evaluation.setAutoKeying(frame !== undefined);
  const hidden = doc.transact('Set', () =>
    assignments.flatMap((assignment) => {
      const holders = holdersOf(nodes, assignment.key);
      assign(doc, holders, assignment, options);
      return frame === undefined ? warnOfKeys(holders) : [];
    }),
  );
  // From Main, the take goes out as a variant beside the others.
  if (gltfFormat.extensions.includes(new Filename(target).getSuffix())) doc.setCurrentTake(null);
  const newlyMissing = (await sceneStatistics(doc)).missingAssets
    .filter((path) => !missingBefore.has(path))
    .map((path) => `The file ${path} is missing.`);
  output.warn([
    ...opened.warnings,
    ...hidden,
    ...newlyMissing,
    ...(await saveEdited(opened, target, signal)),
  ]);
}

function readAssignment(argument: string): Assignment {
  const [, key, operator = '', value = ''] =
    /^\s*([^=\s]+?)\s*([-+*/]?)=(.*)$/s.exec(argument) ?? [];
  if (key === undefined) throw new UsageError(`"${argument}" is not of the form KEY=VALUE`);
  return { key, operator, value };
}

export function pathToSaveInPlace({ format, source: { name, path } }: OpenedScene): string {
  if (format === plinthFormat && hasPlinthEnding(name) && path !== null) return path;
  throw new UsageError(
    `Only a .plinth file is saved in place, and ${name} is not one; add -o OUT, such as -o ${new Filename(name).getStem()}.plinth`,
  );
}

/** They are empty, so that a take or a key can hold the material. */
function addMissingTags(nodes: readonly BaseList2D[]): void {
  for (const { row, holder } of cellsOf(nodes, MATERIAL_ENTRY.key))
    if (!holder && row instanceof BaseObject) addMaterialTag(row, null);
}

/** Each once, though a material tag may be matched both itself and by its object. */
function holdersOf(nodes: readonly BaseList2D[], key: string): KeyHolder[] {
  const entries = new Map(cellsOf(nodes, key).map(({ holder, entry }) => [holder, entry]));
  if (entries.size === 0) throw new PlinthError('invalid-argument', `${key} holds no value to set`);
  return [...entries].flatMap(([node, entry]) => (node ? [{ node, entry }] : []));
}

function enterTake(doc: BaseDocument, name: string): void {
  if (name.trim() === '') throw new UsageError('--take needs a name');
  const take = findTake(doc, name);
  doc.setCurrentTake(
    take === undefined ? doc.transact('Add Take', () => makeTake(doc, name)) : take,
  );
}

/** `Red/Close` goes under Red if there is such a take. Otherwise the slash is part of the name. */
function makeTake(doc: BaseDocument, path: string): BaseList2D {
  const [, above = '', name = ''] = /^(.+)\/([^/]+)$/s.exec(path) ?? [];
  const parent = above ? findTake(doc, above) : undefined;
  return parent === undefined ? addTake(doc, path) : addTake(doc, name, parent);
}

function assign(
  doc: BaseDocument,
  holders: readonly KeyHolder[],
  { key, operator, value }: Assignment,
  { select, frame }: SetOptions,
): void {
  if (operator && holders.some(({ entry }) => !NUMERIC_TYPES.includes(entry.dtype)))
    throw new UsageError(`${operator}= needs a number, and ${key} is not one`);
  const text = operator ? `${operator}=${value}` : value;
  const { locale } = new Intl.NumberFormat().resolvedOptions();
  const nodes = holders.map(({ node }) => node);
  try {
    applyAction(nodes, key, { kind: 'text', text }, { doc, locale, folder: process.cwd() });
    // Auto-key leaves out the numbers that did not change.
    if (frame !== undefined) for (const node of nodes) setKey(node, key);
  } catch (error) {
    const name = nodes.length === 1 ? nodes[0]?.getName() : select;
    throw withContext(`Cannot set ${key} of "${name}"`, error);
  }
}

function warnOfKeys(holders: readonly KeyHolder[]): string[] {
  const [first, ...others] = holders.filter(({ node, entry }) => originOf(node, entry)?.keys);
  if (!first) return [];
  const more = others.length > 0 ? ` and ${countOf(others.length, 'other')}` : '';
  return [
    `${first.entry.key} of "${first.node.getName()}"${more} has keys, which hide this value at every frame. Add --frame N to set a key.`,
  ];
}
