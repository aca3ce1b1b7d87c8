import { type CSSProperties, type ReactElement, useContext } from 'react';
import type {
  DialogGadgetView,
  DialogGroupView,
  ElementView,
  SubDialogView,
} from '../../shared/protocol/dialogViews';
import { gadgetFor } from '../gadgets/gadgetFor';
import type { ValueSource } from '../gadgets/ValueSource';
import { DialogNumber, ShowSubDialog } from './dialogContext';
import { useDialogs } from './dialogStore';
import { OwnGadget } from './gadgets/OwnGadget';
import { gridStyle, trackCount } from './gridStyle';
import { ScrollGroup } from './ScrollGroup';
import { cellRef } from './shownElements';
import { TabGroup } from './TabGroup';
import { UserArea } from './userArea/UserArea';
import { WeightHandles } from './WeightHandles';

interface ElementProps<View> {
  readonly view: View;
  readonly source: ValueSource;
}

export function DialogGroup({ view, source }: ElementProps<DialogGroupView>): ReactElement {
  const { title, hasBorder, padding, children, variant, weights } = view;
  const show = (child: ElementView): ReactElement => (
    <DialogElement key={child.key} view={child} source={source} />
  );
  const grid = (
    <div className="dialog-grid" style={gridStyle(view)}>
      {children.map(show)}
      {weights &&
        (['columns', 'rows'] as const).map((axis) => (
          <WeightHandles
            key={axis}
            groupKey={view.key}
            axis={axis}
            count={trackCount(view, axis)}
            weights={weights[axis]}
          />
        ))}
    </div>
  );
  return (
    <div
      ref={cellRef(useContext(DialogNumber), view.key)}
      className="dialog-group"
      role={title ? 'group' : undefined}
      aria-label={title || undefined}
      data-border={hasBorder}
      style={{
        ...cellStyle(view),
        padding: padding && [1, 2, 3, 0].map((side) => `${padding[side]}px`).join(' '),
      }}
    >
      {title && <h3>{title}</h3>}
      {variant === 'tabs' && <TabGroup view={view} show={show} />}
      {variant === 'scroll' && <ScrollGroup view={view}>{grid}</ScrollGroup>}
      {!variant && grid}
    </div>
  );
}

function DialogElement({ view, source }: ElementProps<ElementView>): ReactElement {
  if (view.kind === 'group') return <DialogGroup view={view} source={source} />;
  if (view.kind === 'gadget') return <DialogGadget view={view} source={source} />;
  if (view.kind === 'userArea') return <UserArea view={view} style={cellStyle(view)} />;
  if (view.kind === 'subDialog') return <SubDialog view={view} />;
  return (
    <hr
      aria-orientation={view.kind === 'separatorV' ? 'vertical' : 'horizontal'}
      style={cellStyle(view)}
    />
  );
}

function SubDialog({ view }: { readonly view: SubDialogView }): ReactElement {
  const dialog = useDialogs(({ shown }) => shown.get(view.dialog));
  const show = useContext(ShowSubDialog);
  return (
    <div
      ref={cellRef(useContext(DialogNumber), view.key)}
      className="dialog-place"
      style={cellStyle(view)}
      inert={!view.isEnabled}
    >
      {dialog && show(dialog)}
    </div>
  );
}

function DialogGadget({ view, source }: ElementProps<DialogGadgetView>): ReactElement {
  const { parameter, look } = view;
  const { Gadget } = gadgetFor(parameter);
  const isCheckbox = parameter.type === 'bool';
  const Cell = isCheckbox ? 'label' : 'div';
  return (
    <Cell
      ref={cellRef(useContext(DialogNumber), view.key)}
      className="gadget-cell dialog-gadget"
      data-look={look?.kind}
      data-type={parameter.type}
      data-primary={view.isPrimary}
      style={cellStyle(view)}
    >
      {look ? (
        <OwnGadget look={look} parameter={parameter} source={source} />
      ) : (
        <Gadget parameter={parameter} source={source} />
      )}
      {isCheckbox && parameter.label}
    </Cell>
  );
}

function cellStyle({ horizontal, vertical }: ElementView): CSSProperties {
  return {
    justifySelf: horizontal.align,
    alignSelf: vertical.align,
    minWidth: horizontal.minSize,
    minHeight: vertical.minSize,
  };
}
