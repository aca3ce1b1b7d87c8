import 'dockview-react/dist/styles/dockview.css';
import {
  type DockviewApi,
  DockviewReact,
  type DockviewTheme,
  type IDockviewPanelHeaderProps,
  type IDockviewPanelProps,
} from 'dockview-react';
import { type FunctionComponent, type ReactElement, useSyncExternalStore } from 'react';
import { setWindowCommands } from '../connection/commands';
import { DialogPanel } from '../dialogs/DialogPanel';
import { dockDialogs } from '../dialogs/dockDialogs';
import { AssetsPanel } from '../panels/assets/AssetsPanel';
import { AttributesPanel } from '../panels/attributes/AttributesPanel';
import { ConsolePanel } from '../panels/console/ConsolePanel';
import { HistoryPanel } from '../panels/history/HistoryPanel';
import { LayersPanel } from '../panels/layers/LayersPanel';
import { ManualPanel } from '../panels/manual/ManualPanel';
import { MaterialsPanel } from '../panels/materials/MaterialsPanel';
import { ObjectsPanel } from '../panels/objects/ObjectsPanel';
import { dockPictureViewer } from '../panels/picture-viewer/dockPictureViewer';
import { PictureViewerPanel } from '../panels/picture-viewer/PictureViewerPanel';
import { TablePanel } from '../panels/table/TablePanel';
import { TimelinePanel } from '../panels/timeline/TimelinePanel';
import { WithTimeBar } from '../panels/time/WithTimeBar';
import { TakesPanel } from '../panels/takes/TakesPanel';
import { ViewportPanel } from '../panels/viewport/ViewportPanel';
import { CloseTabButton } from './CloseTabButton';
import { FaultBoundary } from './FaultBoundary';
import { panelCommands } from './panelCommands';
import { Welcome } from './Welcome';
import { keepLayout } from './workspace/keepLayout';
import './Dock.css';

const THEME: DockviewTheme = { name: 'plinth', className: 'dock-theme' };

/** While it covers the viewport, it takes over the time bar. */
function PicturesPanel(props: IDockviewPanelProps): ReactElement {
  const { api, containerApi } = props;
  const coversViewport = useSyncExternalStore(
    (notify) => {
      const listener = containerApi.onDidLayoutChange(notify);
      return () => listener.dispose();
    },
    () => containerApi.getPanel('viewport')?.group === api.group,
  );
  const panel = <PictureViewerPanel {...props} />;
  return coversViewport ? <WithTimeBar>{panel}</WithTimeBar> : panel;
}

const PANELS = {
  viewport: (): ReactElement => (
    <WithTimeBar>
      <ViewportPanel />
      <Welcome />
    </WithTimeBar>
  ),
  objects: ObjectsPanel,
  takes: TakesPanel,
  layers: LayersPanel,
  history: HistoryPanel,
  attributes: AttributesPanel,
  table: TablePanel,
  materials: MaterialsPanel,
  timeline: TimelinePanel,
  assets: AssetsPanel,
  console: ConsolePanel,
  pictures: PicturesPanel,
  manual: ManualPanel,
  dialog: DialogPanel,
};

const GUARDED_PANELS = Object.fromEntries(
  Object.entries<FunctionComponent<IDockviewPanelProps>>(PANELS).map(([id, Panel]) => [
    id,
    (props: IDockviewPanelProps): ReactElement => (
      <FaultBoundary name="This panel">
        <Panel {...props} />
      </FaultBoundary>
    ),
  ]),
);

export function Dock(): ReactElement {
  return (
    <main className="dock">
      <DockviewReact
        components={GUARDED_PANELS}
        defaultTabComponent={Tab}
        theme={THEME}
        disableFloatingGroups
        onReady={({ api }) => start(api)}
      />
    </main>
  );
}

function Tab({ api, params }: IDockviewPanelHeaderProps<{ pluginId?: string }>): ReactElement {
  return (
    <span className="dock-tab">
      {useTitle(api)}
      <CloseTabButton api={api} params={params} />
    </span>
  );
}

function useTitle(api: IDockviewPanelHeaderProps['api']): string | undefined {
  return useSyncExternalStore(
    (notify) => {
      const listener = api.onDidTitleChange(notify);
      return () => listener.dispose();
    },
    () => api.title,
  );
}

function start(api: DockviewApi): void {
  // Panels name their own regions, and a second of the same name would be ambiguous.
  api.onDidAddGroup(({ element }) => element.setAttribute('role', 'group'));
  keepLayout(api);
  dockDialogs(api);
  setWindowCommands(panelCommands(api, dockPictureViewer(api)));
}
