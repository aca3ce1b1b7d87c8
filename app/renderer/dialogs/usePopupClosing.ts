import { type DOMAttributes, useEffect, useRef } from 'react';
import { hasDrafts } from '../connection/drafts';
import { requestClose, type ShownDialog } from './dialogStore';

/** A popup closes on Esc, or on a click anywhere but in it or in its gadgets' own menus. */
export function usePopupClosing({
  number,
  view: { isPopup },
}: ShownDialog): Pick<DOMAttributes<HTMLElement>, 'onPointerDown'> {
  const pressInside = useRef<Event>(null);
  useEffect(() => {
    if (!isPopup) return;
    const listeners = new AbortController();
    const { signal } = listeners;
    const onPress = (event: PointerEvent): void => {
      // While a gadget's menu is open, the root element takes the click that closes that menu.
      const isElsewhere =
        event !== pressInside.current && event.target !== document.documentElement;
      // After the click has taken the focus, and with it sent what was typed.
      if (isElsewhere)
        addEventListener('pointerup', () => requestClose(number), { once: true, signal });
    };
    const onKey = ({ key }: KeyboardEvent): void => {
      const hasMenu = document.querySelector('[data-radix-popper-content-wrapper]') !== null;
      if (key === 'Escape' && !hasDrafts() && !hasMenu) requestClose(number);
    };
    addEventListener('pointerdown', onPress, { signal });
    addEventListener('keydown', onKey, { signal, capture: true });
    return () => listeners.abort();
  }, [number, isPopup]);
  return { onPointerDown: ({ nativeEvent }) => void (pressInside.current = nativeEvent) };
}
