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

/** The selection's parameters, or those of what a link points at. Values go to the source's store, and render only their own gadgets. */
export function useAttributeView(link?: { readonly subject: number; readonly key: string }): {
  view: number;
  shown: ShownAttributes | null;
} {
  const [view] = useState(() => ++lastView);
  const [shown, onLayout] = useState<ShownAttributes | null>(null);
  const { subject, key } = link ?? {};
  useEffect(() => {
    views.set(view, { shown: null, onLayout });
    attributesChannel.post(bfm.BFM_ATTRIBUTES_OPEN, {
      view,
      link: subject === undefined || key === undefined ? undefined : { subject, key },
    });
    return () => {
      views.delete(view);
      attributesChannel.post(bfm.BFM_ATTRIBUTES_CLOSE, { view });
    };
  }, [view, subject, key]);
  return { view, shown };
}
