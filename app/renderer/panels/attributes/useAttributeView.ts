import { useEffect, useState } from 'react';
import * as bfm from '../../../shared/protocol/attributeMessages';
import { endpoint } from '../../connection/endpoint';
import { type SubjectSource, subjectSource } from '../../connection/subjectSource';

export const attributesChannel = endpoint.channel('attributes');

export interface ShownAttributes {
  readonly layout: bfm.AttributeLayout;
  readonly source: SubjectSource;
}

interface OpenView {
  shown: ShownAttributes | null;
  readonly onLayout: (shown: ShownAttributes | null) => void;
  readonly onPlace: (place: bfm.AttributePlace) => void;
}

const views = new Map<number, OpenView>();
let lastView = 0;

attributesChannel.handle(bfm.BFM_ATTRIBUTES_LAYOUT, ({ view: id, layout, values }) => {
  const view = views.get(id);
  if (!view) return;
  // The same nodes keep their source, so that drafts and drags outlive a new layout.
  const kept = view.shown?.layout.subject === layout?.subject ? view.shown?.source : undefined;
  view.shown = layout && { layout, source: kept ?? subjectSource(layout.subject) };
  view.shown?.source.values.setState(new Map(values), true);
  view.onLayout(view.shown);
});

attributesChannel.handle(bfm.BFM_ATTRIBUTES_VALUES, ({ view, values }) => {
  views.get(view)?.shown?.source.values.setState((known) => new Map([...known, ...values]), true);
});

attributesChannel.handle(bfm.BFM_ATTRIBUTES_PLACE, ({ view, place }) =>
  views.get(view)?.onPlace(place),
);

const NOWHERE: bfm.AttributePlace = {
  canGoBack: false,
  canGoForward: false,
  canGoUp: false,
  isLocked: false,
};

/** Opens a view in main. Values go to the source's store, and render only their own gadgets. */
export function useAttributeView(source: bfm.ViewSource): {
  view: number;
  shown: ShownAttributes | null;
  place: bfm.AttributePlace;
} {
  const [view] = useState(() => ++lastView);
  const [shown, onLayout] = useState<ShownAttributes | null>(null);
  const [place, onPlace] = useState(NOWHERE);
  const sourceText = JSON.stringify(source);
  useEffect(() => {
    views.set(view, { shown: null, onLayout, onPlace });
    attributesChannel.post(bfm.BFM_ATTRIBUTES_OPEN, {
      view,
      source: JSON.parse(sourceText) as bfm.ViewSource,
    });
    return () => {
      views.delete(view);
      attributesChannel.post(bfm.BFM_ATTRIBUTES_CLOSE, { view });
    };
  }, [view, sourceText]);
  return { view, shown, place };
}
