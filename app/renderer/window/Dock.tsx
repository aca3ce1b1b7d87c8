import 'dockview-react/dist/styles/dockview.css';
import {
  type DockviewApi,
  DockviewReact,
  type DockviewTheme,
  type IDockviewPanelHeaderProps,
} from 'dockview-react';
import type { ReactElement } from 'react';
import { setWindowCommands } from '../connection/commands';
import { AttributesPanel } from '../panels/attributes/AttributesPanel';
import { ConsolePanel } from '../panels/console/ConsolePanel';
import { HistoryPanel } from '../panels/history/HistoryPanel';
import { LayersPanel } from '../panels/layers/LayersPanel';
import { MaterialsPanel } from '../panels/materials/MaterialsPanel';
import { ObjectsPanel } from '../panels/objects/ObjectsPanel';
import { TablePanel } from '../panels/table/TablePanel';
import { ViewportPanel } from '../panels/viewport/ViewportPanel';
import { Welcome } from './Welcome';
import './Dock.css';

const THEME: DockviewTheme = { name: 'plinth', className: 'dock-theme' };

const PANELS = {
  viewport: (): ReactElement => (
    <>
      <ViewportPanel />
      <Welcome />
    </>
  ),
  objects: ObjectsPanel,
  layers: LayersPanel,
  history: HistoryPanel,
  attributes: AttributesPanel,
  table: TablePanel,
  materials: MaterialsPanel,
  console: ConsolePanel,
};

export function Dock(): ReactElement {
  return (
    <main className="dock">
      <DockviewReact
        components={PANELS}
        defaultTabComponent={Tab}
        theme={THEME}
        disableFloatingGroups
        onReady={({ api }) => start(api)}
      />
    </main>
  );
}

function Tab({ api }: IDockviewPanelHeaderProps): ReactElement {
  return <span className="dock-tab">{api.title}</span>;
}

function start(api: DockviewApi): void {
  layOut(api);
  setWindowCommands([
    ...api.panels.map(({ id, title = id }) => ({
      id: `window.show.${id}`,
      label: title,
      menu: 'Window',
      section: -1,
      run: () => show(api, id, title),
    })),
    {
      id: 'window.resetLayout',
      label: 'Reset Layout',
      menu: 'Window',
      section: 1,
      run: () => layOut(api),
    },
  ]);
}

/** A panel that was closed comes back beside the active one. */
function show(api: DockviewApi, id: string, title: string): void {
  (api.getPanel(id) ?? api.addPanel({ id, component: id, title })).api.setActive();
}

function layOut(api: DockviewApi): void {
  api.clear();
  const { innerWidth, innerHeight } = window;
  api.addPanel({ id: 'viewport', component: 'viewport', title: 'Viewport' });
  api.addPanel({
    id: 'objects',
    component: 'objects',
    title: 'Objects',
    position: { direction: 'right' },
    minimumWidth: 280,
    initialWidth: Math.round(Math.min(Math.max(innerWidth * 0.27, 380), 460)),
  });
  for (const title of ['Layers', 'History']) {
    const id = title.toLowerCase();
    const position = { referencePanel: 'objects', direction: 'within' } as const;
    api.addPanel({ id, component: id, title, position, inactive: true });
  }
  api.addPanel({
    id: 'attributes',
    component: 'attributes',
    title: 'Attributes',
    position: { referencePanel: 'objects', direction: 'below' },
    minimumWidth: 280,
    initialHeight: Math.round((innerHeight - 100) * 0.6),
  });
  api.addPanel({
    id: 'table',
    component: 'table',
    title: 'Attribute Table',
    position: { referencePanel: 'viewport', direction: 'below' },
    initialHeight: Math.round(Math.min(innerHeight * 0.28, 300)),
  });
  api.addPanel({
    id: 'materials',
    component: 'materials',
    title: 'Materials',
    position: { referencePanel: 'table', direction: 'within' },
    inactive: true,
  });
  api.addPanel({
    id: 'console',
    component: 'console',
    title: 'Console',
    position: { referencePanel: 'materials', direction: 'within' },
    inactive: true,
  });
}
