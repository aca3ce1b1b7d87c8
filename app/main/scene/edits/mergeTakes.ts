import { BaseLink } from '../../../shared/data/BaseLink';
import { ID_USERDATA } from '../../../shared/description/descriptionIds';
import { DRIVER, isDriver } from '../../animation/drivers/drivers';
import { getInfluences, INFLUENCE, isInTake, keyOf, overlaps } from '../../animation/influences';
import { freeTakeName } from '../../animation/takes/takeNames';
import { addTake, getTakes, influencesIn } from '../../animation/takes/takes';
import type { BaseDocument } from '../nodes/BaseDocument';
import type { BaseList2D } from '../nodes/BaseList2D';
import { listWithBranches } from '../nodes/walk';

/** Points all that the source's takes hold at takes of the target. Those of one name join; the rest are added. */
export function mergeTakes(target: BaseDocument, source: BaseDocument): void {
  const unjoined = new Map(getTakes(target).map((take) => [take.getName(), take]));
  const twins = new Map<BaseList2D | null, BaseList2D>();
  for (const take of getTakes(source)) {
    const name = take.getName();
    const twin =
      unjoined.get(name) ?? addTake(target, freeTakeName(target, name), twins.get(take.getUp()));
    unjoined.delete(name);
    twins.set(take, twin);
    for (const influence of influencesIn(take)) influence.set(INFLUENCE.take, BaseLink.to(twin));
  }
}

/**
 * Moves the source scene's own influences, after `mergeTakes`. Those of its user data go to `heir`, which has that now.
 * A take's camera and render settings go to the target, unless that take has its own. Main's settings are not merged.
 */
export function mergeSceneInfluences(
  target: BaseDocument,
  source: BaseDocument,
  heir: BaseList2D | null,
): void {
  const isUserData = (key: string): boolean =>
    source.getDescription().find(key)?.id.at(0).id === ID_USERDATA;
  for (const driver of heir ? listWithBranches(source).filter(isDriver) : []) {
    const sources = driver
      .get(DRIVER.sources)
      .map((each) =>
        each.node === null && isUserData(each.key) ? { ...each, node: BaseLink.to(heir) } : each,
      );
    driver.set(DRIVER.sources, sources);
  }
  const own = getInfluences(target);
  for (const influence of getInfluences(source)) {
    const [key, branch] = [keyOf(influence), influence.getBranchId()];
    const take = influence.get(INFLUENCE.take).getLink(target);
    const isWanted =
      take && !own.some((other) => isInTake(other, take) && overlaps(keyOf(other), key));
    const host = isUserData(key) ? heir : isWanted ? target : null;
    if (!host || !branch) continue;
    influence.remove();
    host.getBranch(branch).insertLast(influence);
  }
}
