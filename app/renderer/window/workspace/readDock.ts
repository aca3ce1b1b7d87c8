import type { SerializedDockview } from 'dockview-react';
import { z } from 'zod';

/** Throws on what the dock would accept and then fail to draw, too late to fall back. */
export function readDock(dock: string, components: readonly string[]): SerializedDockview {
  const panel = z.object({ contentComponent: z.enum(components), title: z.string().optional() });
  const layout: unknown = JSON.parse(dock);
  z.object({ panels: z.record(z.string(), panel) }).parse(layout);
  return layout as SerializedDockview;
}
