import { isInTake, keyOf, partsOf } from '../../animation/influences';
import { removeTrack, setKey } from '../../animation/keys/keying';
import type { Command } from '../../gui/Command';
import { selectedTracks } from '../../managers/time/selectedTracks';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import * as base from '../../scene/parameters/baseParameters';
import { checkUnlocked } from '../../scene/layers';
import { Obase } from '../../scene/types/nodeIds';
import type { OpenScene } from '../OpenScene';

const TRANSFORM = [
  base.ID_BASEOBJECT_REL_POSITION,
  base.ID_BASEOBJECT_REL_ROTATION,
  base.ID_BASEOBJECT_REL_SCALE,
];

/** Those of the Animate menu that edit the scene. The window adds the ones that move the time. */
export function animateCommands(scene: OpenScene): Command[] {
  return [
    {
      id: 'animate.keySelection',
      label: 'Key Selection',
      menu: 'Animate',
      section: 2,
      shortcuts: ['K', 'F9'],
      isEnabled: () => scene.doc.selection.count(Obase) > 0,
      run: () => scene.edit('Key Selection', keySelection),
    },
    {
      id: 'animate.removeAnimation',
      label: 'Remove Animation',
      menu: 'Animate',
      section: 3,
      isEnabled: () => scene.doc.selection.count() > 0,
      run: () => scene.edit('Remove Animation', removeAnimation),
    },
  ];
}

/** What is protected or follows a formula is passed over. */
function keySelection(doc: BaseDocument): void {
  for (const object of doc.getActiveObjects()) {
    const free = TRANSFORM.filter((entry) => {
      const slot = doc.evaluation.slotOf(object, entry);
      const isDriven = partsOf(entry).every(({ key }) => slot?.deciding(key)?.kind === 'driver');
      return !isDriven && !object.isProtected(entry);
    });
    for (const entry of free) setKey(object, entry);
  }
}

/** Removes the current take's tracks, of every clip. The nodes stay as they look now. */
function removeAnimation(doc: BaseDocument): void {
  const take = doc.getCurrentTake();
  const removals = selectedTracks(doc).flatMap((track) => {
    const [host, key] = [track.getParent(), keyOf(track)];
    if (!host || !isInTake(track, take)) return [];
    checkUnlocked(host);
    const entry = host.getDescription().find(key);
    const showing = entry ? doc.evaluation.slotOf(host, entry)?.showingIn(key) : [];
    return { host, key, track, isShowing: showing?.some(({ influence }) => influence === track) };
  });
  // The covered ones go first, or they would show in place of the value that is kept.
  for (const { track, isShowing } of removals) if (!isShowing) track.remove();
  for (const { host, key, isShowing } of removals) if (isShowing) removeTrack(host, key);
}
