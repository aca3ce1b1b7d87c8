import { Ellipsis } from 'lucide-react';
import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import { ButtonMenu, type MenuItem } from '../../window/ContextMenu';
import { IconButton } from '../IconButton';
import { setValue } from '../setValue';
import { type GadgetProps, MIXED, useValue } from '../ValueSource';
import type { KnotKind, Knots } from './useKnots';
import './knots.css';

interface KnotEditorProps<Knot> {
  readonly gadget: GadgetProps;
  readonly kind: KnotKind<Knot>;
  readonly knots: Knots<Knot>;
  /** The selected knot's. */
  readonly fields: ReactNode;
  /** The picture, with its handles. */
  readonly children: ReactNode;
}

/** What the gradient and spline editors have in common: the menu, the mixed state and the focus. */
export function KnotEditor<Knot>({
  gadget,
  kind,
  knots,
  fields,
  children,
}: KnotEditorProps<Knot>): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  const { label } = gadget.parameter;
  const picture = useRef<HTMLDivElement>(null);
  const hasFocus = useRef(false);
  // The keys act on the focused knot, so the focus goes with the selection.
  useLayoutEffect(() => {
    if (hasFocus.current)
      picture.current?.querySelector<HTMLElement>('.knot[data-selected="true"]')?.focus();
  }, [knots.selected, knots.list.length]);

  const ownItems: MenuItem[] = [
    { label: 'Add Knot', run: knots.add },
    { label: 'Remove Knot', isEnabled: knots.canRemove, run: knots.remove },
    { label: 'Mirror', run: () => knots.replace(kind.mirror(knots.list)) },
  ];
  const listItems = (): MenuItem[] => [
    ...(isMixed
      ? [{ label: 'Use the First for All', run: () => setValue(gadget, value) }]
      : ownItems),
    'separator',
    ...kind.presets.map(([name, preset]) => ({ label: name, run: () => knots.replace(preset) })),
  ];
  return (
    <div
      className="gadget-stack knot-editor"
      role="group"
      aria-label={label}
      data-disabled={!isEnabled}
    >
      <div className="gadget-cell">
        {isMixed ? (
          <div className="field" data-mixed>
            {MIXED}
          </div>
        ) : (
          <div
            ref={picture}
            className="knot-picture"
            onPointerDownCapture={(press) => {
              if (press.button !== 0) return;
              // The browser would give the focus to what is behind a new knot.
              press.preventDefault();
              hasFocus.current = true;
              if (press.target instanceof HTMLElement) press.target.focus();
            }}
            onFocus={() => (hasFocus.current = true)}
            onBlur={({ target }) => {
              // A knot that is being removed passes the focus on.
              queueMicrotask(() => {
                if (target.isConnected)
                  hasFocus.current = picture.current?.contains(document.activeElement) ?? false;
              });
            }}
          >
            {children}
          </div>
        )}
        <ButtonMenu listItems={listItems}>
          <IconButton icon={Ellipsis} label={`${label} knots and presets`} disabled={!isEnabled} />
        </ButtonMenu>
      </div>
      {!isMixed && knots.selected >= 0 && fields}
    </div>
  );
}
