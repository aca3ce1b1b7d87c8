import type { CSSProperties, ReactElement } from 'react';
import type {
  DialogGadgetView,
  DialogGroupView,
  ElementView,
} from '../../shared/protocol/dialogViews';
import { gadgetFor } from '../gadgets/gadgetFor';
import type { ValueSource } from '../gadgets/ValueSource';

interface ElementProps<View> {
  readonly view: View;
  readonly source: ValueSource;
}

export function DialogGroup({ view, source }: ElementProps<DialogGroupView>): ReactElement {
  const { title, hasBorder, padding, children } = view;
  return (
    <div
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
      <div className="dialog-grid" style={gridStyle(view)}>
        {children.map((child) => {
          if (child.kind === 'group')
            return <DialogGroup key={child.key} view={child} source={source} />;
          if (child.kind === 'gadget')
            return <DialogGadget key={child.key} view={child} source={source} />;
          return (
            <hr
              key={child.key}
              aria-orientation={child.kind === 'separatorV' ? 'vertical' : 'horizontal'}
              style={cellStyle(child)}
            />
          );
        })}
      </div>
    </div>
  );
}

function DialogGadget({ view, source }: ElementProps<DialogGadgetView>): ReactElement {
  const { parameter } = view;
  const { Gadget } = gadgetFor(parameter);
  const isCheckbox = parameter.type === 'bool';
  const Cell = isCheckbox ? 'label' : 'div';
  return (
    <Cell
      className="gadget-cell dialog-gadget"
      data-type={parameter.type}
      data-primary={view.isPrimary}
      style={cellStyle(view)}
    >
      <Gadget parameter={parameter} source={source} />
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

/** A column or row takes spare room if any of its members scales. */
function gridStyle({ flow, count, space, children }: DialogGroupView): CSSProperties {
  const tracks = (axis: 'horizontal' | 'vertical', isCounted: boolean): string => {
    const sizes: string[] = [];
    children.forEach((child, index) => {
      const track = isCounted ? index % count : Math.floor(index / count);
      if (sizes[track] !== '1fr') sizes[track] = child[axis].scales ? '1fr' : 'auto';
    });
    return sizes.join(' ');
  };
  const isOneColumn = flow === 'row' && count === 1;
  return {
    gridAutoFlow: flow,
    gridTemplateColumns: isOneColumn ? '1fr' : tracks('horizontal', flow === 'row'),
    gridTemplateRows: tracks('vertical', flow === 'column'),
    columnGap: space[0],
    rowGap: space[1],
  };
}
