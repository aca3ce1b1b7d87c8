import { type ReactElement, useEffect } from 'react';
import { createPortal } from 'react-dom';
import { BFM_AREA_PAINT } from '../../../shared/protocol/userAreaMessages';
import { uiScale } from '../../connection/workspace';
import { areaCanvases } from './AreaCanvas';
import { listenToDrags } from './listenToDrags';
import { listenToHover, useBubble } from './listenToHover';
import { listenToKeys } from './listenToKeys';
import { listenToPresses } from './listenToPresses';
import { listenToWheel } from './listenToWheel';
import { ASCII, sendLook } from './look';
import { areasChannel } from './outbox';
import './UserAreas.css';

/** Connects all dialogs and user areas to the mouse, the keys and main, and shows their bubble help. */
export function UserAreas(): ReactElement | null {
  const { bubble } = useBubble();
  useEffect(connect, []);
  if (!bubble) return null;
  const { x, y, title, help } = bubble;
  // It opens towards the middle of the window.
  const away = (isPast: boolean): string => (isPast ? 'calc(-100% - 8px)' : '16px');
  const translate = `${away(x > innerWidth / uiScale() - 300)} ${away(y > innerHeight / uiScale() - 120)}`;
  return createPortal(
    <div className="popover bubble-help" role="tooltip" style={{ left: x, top: y, translate }}>
      {title && <strong>{title}</strong>}
      {help}
    </div>,
    document.body,
  );
}

function connect(): () => void {
  const listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true };
  // Presses come before keys: Esc cancels a drag, and is then no key.
  for (const listen of [listenToPresses, listenToKeys, listenToHover, listenToWheel, listenToDrags])
    listen(options);
  const reportAll = (): void => areaCanvases.forEach((canvas) => canvas.report());
  for (const type of ['focusin', 'focusout', 'pointerup', 'scroll', 'resize'])
    window.addEventListener(type, reportAll, options);
  const watchDensity = (): void => {
    reportAll();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchDensity, {
      ...options,
      once: true,
    });
  };
  watchDensity();
  const theme = new MutationObserver(() => void sendLook([]).then(reportAll));
  theme.observe(document.documentElement, { attributes: true });
  void sendLook(ASCII);
  areasChannel.handle(BFM_AREA_PAINT, async ({ area, paint }) => {
    if (paint.unmeasured.length > 0) await sendLook(paint.unmeasured);
    await areaCanvases.get(area)?.paint(paint);
    await new Promise(requestAnimationFrame);
  });
  return () => {
    listeners.abort();
    theme.disconnect();
  };
}
