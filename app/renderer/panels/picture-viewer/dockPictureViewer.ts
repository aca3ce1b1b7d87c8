import type { DockviewApi } from 'dockview-react';
import { BFM_PICTURES_REVEAL } from '../../../shared/protocol/pictureMessages';
import { PANEL_TITLES } from '../../window/workspace/defaultLayout';
import { pictureChannel } from './pictureStore';

/** Adds the panel as a tab beside the Viewport when main needs it. Gives a function that brings it to the front. */
export function dockPictureViewer(api: DockviewApi): () => void {
  const reveal = (comesToFront: boolean): void => {
    const viewport = api.getPanel('viewport');
    const panel =
      api.getPanel('pictures') ??
      api.addPanel({
        id: 'pictures',
        component: 'pictures',
        title: PANEL_TITLES.pictures,
        inactive: true,
        ...(viewport && { position: { referencePanel: viewport, direction: 'within' } }),
      });
    if (comesToFront) panel.api.setActive();
  };
  pictureChannel.handle(BFM_PICTURES_REVEAL, ({ comesToFront }) => reveal(comesToFront));
  return () => reveal(true);
}
