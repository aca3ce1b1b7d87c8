import { Minus, Plus } from 'lucide-react';
import { type CSSProperties, type ReactElement, useEffect, useState } from 'react';
import { BFM_PARAMETER_SWATCHES } from '../../../shared/protocol/parameterMessages';
import { reportError } from '../../connection/notices';
import { parametersChannel } from '../../connection/subjectSource';
import { IconButton } from '../IconButton';

interface SwatchesProps {
  /** Hex, or null for mixed colours. */
  readonly current: string | null;
  readonly onChoose: (swatch: string) => void;
}

/** The user's own colours, which every picker shares. */
export function Swatches({ current, onChoose }: SwatchesProps): ReactElement {
  const [swatches, setSwatches] = useState<readonly string[]>([]);
  useEffect(() => {
    parametersChannel.call(BFM_PARAMETER_SWATCHES, { change: null }).then(setSwatches, reportError);
  }, []);
  const keep = (swatch: string, isKept: boolean): void =>
    void parametersChannel
      .call(BFM_PARAMETER_SWATCHES, { change: { swatch, isKept } })
      .then(setSwatches, reportError);
  const isListed = current !== null && swatches.includes(current);
  return (
    <div className="swatches" role="group" aria-label="Swatches">
      {swatches.map((swatch, index) => (
        <button
          // By place, so that the focus passes to the next when one is removed.
          key={index}
          className="color-chip"
          aria-label={swatch}
          title={`${swatch} (right-click to remove)`}
          style={{ '--color': swatch } as CSSProperties}
          onClick={() => onChoose(swatch)}
          onContextMenu={() => keep(swatch, false)}
          onKeyDown={({ key }) => {
            if (key === 'Delete' || key === 'Backspace') keep(swatch, false);
          }}
        />
      ))}
      <IconButton
        icon={isListed ? Minus : Plus}
        label={isListed ? 'Remove swatch' : 'Add swatch'}
        disabled={current === null}
        onClick={() => current && keep(current, !isListed)}
      />
    </div>
  );
}
