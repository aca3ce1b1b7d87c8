import { type CSSProperties, type ReactElement, useContext, useEffect, useRef } from 'react';
import type { UserAreaView } from '../../../shared/protocol/dialogViews';
import { DialogNumber, IsShown } from '../dialogContext';
import { cellRef } from '../shownElements';
import { AreaCanvas, areaCanvases } from './AreaCanvas';

interface UserAreaProps {
  readonly view: UserAreaView;
  readonly style: CSSProperties;
}

export function UserArea({ view: { key, area, name }, style }: UserAreaProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const isShown = useContext(IsShown);
  useEffect(() => {
    const element = canvas.current?.parentElement;
    if (area === undefined || !canvas.current || !element) return;
    const shown = new AreaCanvas(area, element, canvas.current);
    return () => shown.dispose();
  }, [area]);
  // A tab that goes behind another keeps its size, so nothing else would tell.
  useEffect(() => areaCanvases.get(area ?? 0)?.report(), [area, isShown]);
  const { minWidth, minHeight, ...cell } = style;
  return (
    <div ref={cellRef(useContext(DialogNumber), key)} className="user-area-cell" style={cell}>
      {/* The layout's least size lies under the area's own, so that the larger counts. */}
      <div style={{ minWidth, minHeight }} />
      <div
        key={area}
        className="user-area"
        role="application"
        aria-label={name}
        tabIndex={0}
        data-area={area}
      >
        <canvas ref={canvas} width={0} height={0} />
      </div>
    </div>
  );
}
