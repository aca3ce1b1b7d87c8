import { ChevronDown, FolderOpen, Save } from 'lucide-react';
import type { ReactElement } from 'react';
import * as bfm from '../../../shared/protocol/pictureMessages';
import { reportError } from '../../connection/notices';
import { IconButton } from '../../gadgets/IconButton';
import { ButtonMenu } from '../../window/ContextMenu';
import { pictureChannel, setLook, usePictures } from './pictureStore';

const CHANNELS: Readonly<Record<bfm.Look['channel'], string>> = {
  rgba: 'RGBA',
  rgb: 'RGB',
  red: 'Red',
  green: 'Green',
  blue: 'Blue',
  alpha: 'Alpha',
};
const TRANSFORMS = { standard: 'Standard', filmic: 'Filmic', raw: 'Raw' };
const COMPARISONS = { wipe: 'Wipe', difference: 'Difference' };

export function PictureToolbar({
  zoomTo,
}: {
  readonly zoomTo: (scale: number) => void;
}): ReactElement {
  const { channel, exposure, transform } = usePictures(({ look }) => look);
  const hasEntry = usePictures(({ a }) => a !== null);
  const isReady = usePictures(({ a }) => Boolean(a?.picture));
  const isFitted = usePictures(({ view }) => view === null);
  const comparison = usePictures((store) => store.b && store.comparison);
  const wipe = usePictures((store) => store.wipe);
  return (
    <div className="picture-toolbar">
      <IconButton
        icon={FolderOpen}
        label="Open Image…"
        onClick={() => void pictureChannel.call(bfm.BFM_PICTURES_OPEN, {}).catch(reportError)}
      />
      <IconButton
        icon={Save}
        label="Save Image As…"
        disabled={!isReady}
        onClick={() => void pictureChannel.call(bfm.BFM_PICTURES_SAVE, {}).catch(reportError)}
      />
      {hasEntry && (
        <>
          <button
            className="button"
            aria-pressed={isFitted}
            disabled={!isReady}
            onClick={() => usePictures.setState({ view: null })}
          >
            Fit
          </button>
          <button className="button" disabled={!isReady} onClick={() => zoomTo(1)}>
            100%
          </button>
          <Choice
            name="Channel"
            labels={CHANNELS}
            value={channel}
            choose={(choice) => setLook({ channel: choice })}
          />
          <Choice
            name="View transform"
            labels={TRANSFORMS}
            value={transform}
            choose={(choice) => setLook({ transform: choice })}
          />
          <label className="picture-slider" title="In stops. A double click resets it.">
            Exposure
            <input
              type="range"
              aria-label="Exposure"
              min={-bfm.MOST_STOPS}
              max={bfm.MOST_STOPS}
              step={0.25}
              value={exposure}
              onChange={({ target }) => setLook({ exposure: target.valueAsNumber })}
              onDoubleClick={() => setLook({ exposure: 0 })}
            />
            <span>{`${exposure > 0 ? '+' : ''}${exposure.toFixed(2)}`}</span>
          </label>
        </>
      )}
      {comparison && (
        <Choice
          name="Comparison"
          labels={COMPARISONS}
          value={comparison}
          choose={(choice) => usePictures.setState({ comparison: choice })}
        />
      )}
      {comparison === 'wipe' && (
        <span className="picture-slider">
          <input
            type="range"
            aria-label="Wipe position"
            value={wipe * 100}
            onChange={({ target }) => usePictures.setState({ wipe: target.valueAsNumber / 100 })}
          />
        </span>
      )}
    </div>
  );
}

interface ChoiceProps<Value extends string> {
  readonly name: string;
  readonly labels: Readonly<Record<Value, string>>;
  readonly value: Value;
  readonly choose: (value: Value) => void;
}

function Choice<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const { name, labels, value, choose } = props;
  return (
    <ButtonMenu
      listItems={() =>
        (Object.keys(labels) as Value[]).map((each) => ({
          label: labels[each],
          isChecked: each === value,
          run: () => choose(each),
        }))
      }
    >
      <button className="button" aria-label={`${name}: ${labels[value]}`} title={name}>
        {labels[value]} <ChevronDown size={12} aria-hidden />
      </button>
    </ButtonMenu>
  );
}
