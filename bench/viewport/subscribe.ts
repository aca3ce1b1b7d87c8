import * as bfm from '../../app/shared/protocol/viewportMessages';
import type { SocketWindow } from '../../e2e/support/SocketWindow';

export interface Feed {
  /** Every patch so far. */
  readonly patches: bfm.ViewPatch[];
  /** Resolves once a patch has come that has no more behind it. */
  caughtUp(): Promise<void>;
}

/** Takes the viewport's patches as a panel does, and waits for the whole scene. */
export async function subscribe(window: SocketWindow): Promise<Feed> {
  const channel = window.channel('viewport');
  const patches: bfm.ViewPatch[] = [];
  let onPatch = (): void => undefined;
  channel.handle(bfm.BFM_VIEW_PATCH, ({ patch }) => {
    patches.push(patch);
    onPatch();
  });
  const caughtUp = async (): Promise<void> => {
    while (patches.at(-1)?.isPartial) await new Promise<void>((resolve) => (onPatch = resolve));
  };
  await channel.call(bfm.BFM_VIEW_SUBSCRIBE, {});
  await caughtUp();
  return { patches, caughtUp };
}

export function markersOf(looks: bfm.ViewPatch['looks']): number[] {
  return looks.flatMap(({ objects }) => [...bfm.unpackMarkers(objects)]);
}
