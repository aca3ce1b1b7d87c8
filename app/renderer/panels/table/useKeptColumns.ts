import type { DockviewPanelApi } from 'dockview-react';
import { useEffect, useState } from 'react';
import { z } from 'zod';
import { DEFAULT_KEYS, isFixedColumn, useTableView } from './tableColumns';

const keys = z.array(z.string()).refine(([first = '']) => isFixedColumn(first));
const keptColumns = z.object({
  keysByKind: z.object({ objects: keys, materials: keys }),
  widths: z.array(z.tuple([z.string(), z.number().positive()])),
});

/** The columns and their widths are among the panel's parameters, and so are saved with the layout. */
export function useKeptColumns(api: DockviewPanelApi, columns: unknown): void {
  // Later values are only echoes of what is stored here.
  const [saved] = useState(columns);
  useEffect(() => {
    const kept = keptColumns.safeParse(saved).data;
    // Sorting by a column that the layout lacks could not be switched off.
    useTableView.setState({ keysByKind: kept?.keysByKind ?? DEFAULT_KEYS, sort: null });
    useTableView.setState({ widths: new Map(kept?.widths) });
    return useTableView.subscribe(({ keysByKind, widths }, before) => {
      if (keysByKind !== before.keysByKind || widths !== before.widths)
        api.updateParameters({ columns: { keysByKind, widths: [...widths] } });
    });
  }, [api, saved]);
}
