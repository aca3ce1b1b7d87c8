import type { DockviewApi } from 'dockview-react';
import { uiScale } from '../../connection/workspace';

export const PANEL_TITLES = {
  viewport: 'Viewport',
  objects: 'Objects',
  takes: 'Takes',
  layers: 'Layers',
  history: 'History',
  attributes: 'Attributes',
  table: 'Attribute Table',
  materials: 'Materials',
  timeline: 'Timeline',
  assets: 'Assets',
  console: 'Console',
  pictures: 'Picture Viewer',
  manual: 'Manual',
};

export type PanelId = keyof typeof PANEL_TITLES;

export function defaultLayout(api: DockviewApi): void {
  const { innerWidth: width, innerHeight: height } = window;
  const scale = uiScale();
  const add = (id: PanelId, options: object = {}): unknown =>
    api.addPanel({ id, component: id, title: PANEL_TITLES[id], ...options });
  const beside = (referencePanel: PanelId, ...ids: PanelId[]): void =>
    ids.forEach((id) =>
      add(id, { position: { referencePanel, direction: 'within' }, inactive: true }),
    );
  api.clear();
  add('viewport');
  beside('viewport', 'pictures');
  add('objects', {
    position: { direction: 'right' },
    minimumWidth: 280,
    initialWidth: Math.round(Math.min(Math.max(width * 0.27, 380 * scale), 460 * scale)),
  });
  beside('objects', 'takes', 'layers', 'history');
  add('attributes', {
    position: { referencePanel: 'objects', direction: 'below' },
    minimumWidth: 280,
    initialHeight: Math.round((height - 100 * scale) * 0.6),
  });
  add('table', {
    position: { referencePanel: 'viewport', direction: 'below' },
    initialHeight: Math.round(Math.min(height * 0.28, 300 * scale)),
  });
  beside('table', 'materials', 'timeline', 'assets', 'console');
}
