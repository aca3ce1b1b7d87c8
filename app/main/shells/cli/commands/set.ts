import { Filename } from '../../../../shared/data/Filename';
import type { DescEntry } from '../../../../shared/description/DescEntry';
import * as ids from '../../../../shared/description/descriptionIds';
import { withContext } from '../../../../shared/PlinthError';
import type { OpenedScene } from '../../../files/loadScene';
import { plinthFormat } from '../../../files/plinth/plinthFormat';
import type { BaseDocument } from '../../../scene/BaseDocument';
import { editParameter } from '../../../scene/editParameter';
import { readTypedValue, type ValueChange } from '../../../scene/readTypedValue';
import { sceneStatistics } from '../../../scene/sceneStatistics';
import type { Output } from '../Output';
import { loadScene, saveScene } from '../sceneFiles';
import { holdersOf, type KeyHolder, selectNodes } from '../selectNodes';
import { UsageError } from '../UsageError';

export interface SetOptions {
  readonly select: string;
  readonly output?: string;
}

interface Assignment {
  readonly key: string;
  /** The `+` of `KEY+=VALUE`, or nothing. */
  readonly operator: string;
  readonly value: string;
}

const NUMERIC_TYPES = [ids.DTYPE_REAL, ids.DTYPE_LONG, ids.DTYPE_VECTOR, ids.DTYPE_COLOR];

export async function set(
  scene: string,
  args: readonly string[],
  options: SetOptions,
  output: Output,
): Promise<void> {
  const assignments = args.map(readAssignment);
  const opened = await loadScene(scene);
  const { doc } = opened;
  const target = options.output ?? pathToSaveInPlace(opened);
  const nodes = selectNodes(doc, options.select);
  const missingBefore = new Set((await sceneStatistics(doc)).missingAssets);
  doc.transact('Set', () => {
    for (const assignment of assignments) assign(doc, holdersOf(nodes, assignment.key), assignment);
  });
  const newlyMissing = (await sceneStatistics(doc)).missingAssets
    .filter((path) => !missingBefore.has(path))
    .map((path) => `The file ${path} is missing.`);
  output.warn([...opened.warnings, ...newlyMissing, ...(await saveScene(doc, target))]);
}

function readAssignment(argument: string): Assignment {
  const [, key, operator = '', value = ''] =
    /^\s*([^=\s]+?)\s*([-+*/]?)=(.*)$/s.exec(argument) ?? [];
  if (key === undefined) throw new UsageError(`"${argument}" is not of the form KEY=VALUE`);
  return { key, operator, value };
}

export function pathToSaveInPlace({ format, source: { name, path } }: OpenedScene): string {
  const isNamedSo = plinthFormat.extensions.includes(new Filename(name).getSuffix());
  if (format === plinthFormat && isNamedSo && path !== null) return path;
  throw new UsageError(
    `Only a .plinth file is saved in place, and ${name} is not one; add -o OUT, such as -o ${new Filename(name).getStem()}.plinth`,
  );
}

function assign(doc: BaseDocument, holders: readonly KeyHolder[], assignment: Assignment): void {
  const { key, operator, value } = assignment;
  const text = operator ? `${operator}=${value}` : value;
  // One key may be a length on one type and a choice on another.
  const changes = new Map<DescEntry, ValueChange>();
  holders.forEach(({ node, entry }, index) => {
    if (operator && !NUMERIC_TYPES.includes(entry.dtype))
      throw new UsageError(`${operator}= needs a number, and ${key} is not one`);
    try {
      const change = changes.get(entry) ?? readTypedValue(entry, text, { doc });
      changes.set(entry, change);
      editParameter(node, entry, change(node.getParameter(entry), index, holders.length));
    } catch (error) {
      throw withContext(`Cannot set ${key} of "${node.getName()}"`, error);
    }
  });
}
