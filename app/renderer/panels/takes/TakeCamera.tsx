import { Video } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import * as bfm from '../../../shared/protocol/takeMessages';
import type { NodeView } from '../../../shared/protocol/views';
import { sendAfterDrafts } from '../../connection/sendAfterDrafts';
import { ButtonMenu } from '../../window/ContextMenu';
import { rowControl } from '../rowControl';
import { takesChannel } from './takeStore';

interface TakeCameraProps {
  readonly take: bfm.TakeRow;
  readonly isTabStop: boolean;
}

export function TakeCamera({ take, isTabStop }: TakeCameraProps): ReactElement {
  const [cameras, setCameras] = useState<readonly NodeView[]>([]);
  const choose = (camera: number | null) => (): void =>
    sendAfterDrafts(() => takesChannel.call(bfm.BFM_TAKES_SET_CAMERA, { take: take.node, camera }));
  return (
    <ButtonMenu
      onOpen={() =>
        sendAfterDrafts(() => takesChannel.call(bfm.BFM_TAKES_CAMERAS, {}).then(setCameras))
      }
      listItems={() => [
        {
          label: take.node === bfm.MAIN_TAKE ? 'None' : 'Inherit',
          isChecked: !take.hasOwnCamera,
          run: choose(null),
        },
        'separator',
        ...cameras.map(({ node, name }) => ({
          label: name,
          isChecked: take.hasOwnCamera && node === take.camera?.node,
          run: choose(node),
        })),
      ]}
    >
      <button
        className="take-camera"
        tabIndex={isTabStop ? 0 : -1}
        aria-label={`Camera of ${take.name}: ${take.camera?.name ?? 'none'}`}
        title="The camera that this take renders with"
        data-own={take.hasOwnCamera}
        {...rowControl()}
      >
        <span className="ellipsis">{take.camera?.name}</span>
        <Video size={13} aria-hidden />
      </button>
    </ButtonMenu>
  );
}
