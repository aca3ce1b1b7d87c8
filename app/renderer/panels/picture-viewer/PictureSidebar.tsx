import { Folder, X } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { BFM_PICTURES_REMOVE, type SideState } from '../../../shared/protocol/pictureMessages';
import { IconButton } from '../../gadgets/IconButton';
import { pictureChannel, selectPicture, usePictures } from './pictureStore';

export function PictureSidebar({ shown }: { readonly shown: SideState }): ReactElement {
  return (
    <div className="picture-sidebar">
      <Histogram channels={shown.picture?.histogram ?? []} />
      <History shown={shown} />
      {shown.layers.length > 0 && <Layers shown={shown} />}
    </div>
  );
}

function Histogram({
  channels,
}: {
  readonly channels: readonly (readonly number[])[];
}): ReactElement {
  // Clipped black and white would flatten all the rest.
  const peak = Math.max(...channels.flatMap((bins) => bins.slice(1, -1)), 1);
  const colors = channels.length === 1 ? ['label'] : ['axis-x', 'axis-y', 'axis-z'];
  return (
    <svg
      className="picture-histogram"
      role="img"
      aria-label="Histogram"
      viewBox="0 0 256 1"
      preserveAspectRatio="none"
    >
      {channels.map((bins, channel) => (
        <path
          key={channel}
          fill={`var(--${colors[channel] ?? 'label'})`}
          d={`M0 1${bins.map((count) => `V${Math.max(1 - count / peak, 0)}h1`).join('')}V1z`}
        />
      ))}
    </svg>
  );
}

function History({ shown }: { readonly shown: SideState }): ReactElement {
  const history = usePictures((store) => store.history);
  const compared = usePictures(({ b }) => b?.entry);
  return (
    <>
      <h3>History</h3>
      <ul aria-label="Picture history" onKeyDown={stepThroughRows}>
        {history.map(({ id, name }) => (
          <li key={id} data-current={id === shown.entry}>
            <Row
              name={name}
              isCurrent={id === shown.entry}
              show={() => selectPicture('a', id, null)}
            />
            <button
              className="icon-button"
              aria-label={`Compare with ${name}`}
              title="Compare with this picture"
              aria-pressed={id === compared}
              onClick={() => selectPicture('b', id === compared ? null : id, null)}
            >
              B
            </button>
            <IconButton
              icon={X}
              label={`Remove ${name}`}
              onClick={() => pictureChannel.post(BFM_PICTURES_REMOVE, { entry: id })}
            />
          </li>
        ))}
      </ul>
    </>
  );
}

function Layers({ shown }: { readonly shown: SideState }): ReactElement {
  const rows = [
    { name: 'Whole Image', depth: 0, isFolder: false, layer: null },
    ...shown.layers.map((row, layer) => ({ ...row, layer })),
  ];
  return (
    <>
      <h3>Layers</h3>
      <ul aria-label="Picture layers" onKeyDown={stepThroughRows}>
        {rows.map(({ name, depth, isFolder, layer }) => (
          <li key={layer} data-current={layer === shown.layer} style={{ paddingLeft: depth * 12 }}>
            {isFolder ? (
              <span className="picture-folder ellipsis">
                <Folder size={12} role="img" aria-label="Folder" /> {name}
              </span>
            ) : (
              <Row
                name={name}
                isCurrent={layer === shown.layer}
                show={() => selectPicture('a', shown.entry, layer)}
              />
            )}
          </li>
        ))}
      </ul>
    </>
  );
}

interface RowProps {
  readonly name: string;
  readonly isCurrent: boolean;
  readonly show: () => void;
}

function Row({ name, isCurrent, show }: RowProps): ReactElement {
  return (
    <button className="picture-row ellipsis" title={name} aria-current={isCurrent} onClick={show}>
      {name || 'Unnamed'}
    </button>
  );
}

function stepThroughRows(event: KeyboardEvent<HTMLElement>): void {
  // Delete here must not reach the scene's objects.
  if (event.key === 'Delete' || event.key === 'Backspace') event.preventDefault();
  if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
  event.preventDefault();
  const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('.picture-row')];
  const at = rows.findIndex((row) => row.parentElement?.contains(document.activeElement));
  const next = rows[at + (event.key === 'ArrowUp' ? -1 : 1)];
  next?.focus();
  next?.click();
}
