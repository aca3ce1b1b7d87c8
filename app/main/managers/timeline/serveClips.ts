import { BaseLink } from '../../../shared/data/BaseLink';
import { PlinthError } from '../../../shared/PlinthError';
import type { Channel } from '../../../shared/protocol/Endpoint';
import { BFM_RENAME } from '../../../shared/protocol/objectMessages';
import * as bfm from '../../../shared/protocol/timelineMessages';
import { addClip, CLIP, getClips } from '../../animation/keys/clips';
import { isInTake } from '../../animation/influences';
import { clipOf, TRACK } from '../../animation/keys/tracks';
import type { OpenScene } from '../../editor/OpenScene';
import { checkUnlocked } from '../../scene/layers';
import { freeName } from '../../scene/edits/freeName';
import { CTclip } from '../../scene/types/nodeIds';
import type { Track } from './Track';

const LABELS = { play: 'Switch Clip On', stop: 'Switch Clip Off', delete: 'Delete Clip' };

export function serveClips(channel: Channel, scene: OpenScene, listTracks: () => Track[]): void {
  channel.handle(BFM_RENAME, ({ node, name }) =>
    scene.edit('Rename Clip', (doc) => doc.findNode(node, CTclip)?.setName(name)),
  );
  channel.handle(bfm.BFM_TIMELINE_CLIP, ({ clip: marker, action }) =>
    scene.edit(LABELS[action], (doc) => {
      const clip = doc.findNode(marker, CTclip);
      if (!clip) return;
      if (action !== 'delete') {
        clip.set(CLIP.plays, action === 'play');
        return;
      }
      for (const { node, host } of listTracks().filter(({ node }) => clipOf(node) === clip)) {
        checkUnlocked(host);
        node.remove();
      }
      clip.remove();
    }),
  );
  channel.handle(bfm.BFM_TIMELINE_NEW_CLIP, () => {
    const own = listTracks().filter(({ node }) => !clipOf(node) && isInTake(node, null));
    if (own.length === 0)
      throw new PlinthError('illegal-state', 'Main has no keys outside its clips; set some first');
    let marker = 0;
    scene.edit('New Clip', (doc) => {
      const clip = addClip(doc, freeName('Clip', getClips(doc)));
      for (const { node, host } of own) {
        checkUnlocked(host);
        node.set(TRACK.clip, BaseLink.to(clip));
      }
      ({ marker } = clip);
    });
    return marker;
  });
}
