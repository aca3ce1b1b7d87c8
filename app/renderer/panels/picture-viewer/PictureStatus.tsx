import { type ReactElement, useEffect, useState } from 'react';
import { BFM_PICTURES_PROBE, type PictureFacts } from '../../../shared/protocol/pictureMessages';
import { reportError } from '../../connection/notices';
import { pictureChannel, usePictures } from './pictureStore';

export function PictureStatus({ picture }: { readonly picture: PictureFacts }): ReactElement {
  const scale = usePictures((store) => store.scale);
  const compared = usePictures(({ b }) => b?.picture);
  const probed = usePictures((store) => store.probed);
  const [own, other] = [useProbe(picture), useProbe(compared)];
  return (
    <div className="picture-status">
      <span className="ellipsis">
        {picture.width} × {picture.height} · {picture.description} ·{' '}
        {Number((scale * 100).toPrecision(3))}%
      </span>
      <span role="group" aria-label="Probe">
        {probed && own && `${probed.x}, ${probed.y}:  ${own}${other && `  |  ${other}`}`}
      </span>
    </div>
  );
}

/** The stored values under the probe, as text. */
function useProbe(picture: PictureFacts | null | undefined): string {
  const x = usePictures(({ probed }) => probed?.x ?? -1);
  const y = usePictures(({ probed }) => probed?.y ?? -1);
  const [values, setValues] = useState<readonly number[] | null>(null);
  const id = picture?.id;
  useEffect(() => {
    if (id !== undefined)
      pictureChannel.call(BFM_PICTURES_PROBE, { picture: id, x, y }).then(setValues, reportError);
  }, [id, x, y]);
  if (!picture || !values) return '';
  return values
    .map((value, at) => `${picture.channels.charAt(at)} ${Number(value.toPrecision(6))}`)
    .join('  ');
}
