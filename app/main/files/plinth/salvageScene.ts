import { countOf } from '../../../shared/countOf';
import { INFLUENCE_BRANCHES } from '../../scene/nodes/branchKinds';
import { listWithBranches } from '../../scene/nodes/walk';
import type { LoadedScene } from '../sceneFormats';
import { runAtOnce } from '../pacing/slicedWork';
import { type DamageHandler, LEFT_OUT } from './damage';
import { isJsonRecord, type Json } from './layout';
import type { JsonRecord } from './NodeLines';
import { readRecords } from './readRecords';
import { buildScene } from './readScene';

export interface SalvagedScene extends LoadedScene {
  /** A sentence for each fault, and one for what was done about it. */
  readonly losses: readonly string[];
}

const MOST_LOSSES_LISTED = 200;

/** What can be read of a damaged .plinth file; null if that is nothing. */
export function salvageScene(bytes: Uint8Array, sceneFolder: string | null): SalvagedScene | null {
  const losses: string[] = [];
  let unlisted = 0;
  const onDamage: DamageHandler = (fault, outcome) => {
    if (losses.length === MOST_LOSSES_LISTED) unlisted++;
    else losses.push(`${fault.charAt(0).toUpperCase()}${fault.slice(1)}. ${outcome}.`);
  };
  const { nodes: lines, blobs } = runAtOnce(readRecords(bytes, onDamage));
  const nodes = [...lines];
  const ids = new Set<Json | undefined>([0, ...nodes.map(({ record }) => record.id)]);
  const kept = nodes.filter(({ line, record }) => {
    const lost = lostLinks(record, ids);
    if (lost.length === 0) return true;
    // Without its take or clip, it would change the values of Main.
    const isStranded =
      INFLUENCE_BRANCHES.some((branch) => branch === record.branch) &&
      lost.some((key) => key === 'take' || key === 'clip');
    onDamage(
      `line ${line} links to a missing ${lost.join(' and ')}`,
      isStranded ? LEFT_OUT : 'The link is left empty',
    );
    return !isStranded;
  });
  const loaded = runAtOnce(buildScene({ nodes: kept, blobs }, sceneFolder, onDamage));
  if (unlisted > 0) losses.push(`And ${countOf(unlisted, 'more fault')}.`);
  return listWithBranches(loaded.doc).length > 1 ? { ...loaded, losses } : null;
}

/** The keys whose values are links to no line of the file. */
function lostLinks({ values }: JsonRecord, ids: ReadonlySet<Json | undefined>): string[] {
  return Object.entries(isJsonRecord(values) ? values : {}).flatMap(([key, value]) =>
    isJsonRecord(value) && '$link' in value && !ids.has(value.$link) ? [key] : [],
  );
}
