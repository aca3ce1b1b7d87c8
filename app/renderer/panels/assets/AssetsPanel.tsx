import { useVirtualizer } from '@tanstack/react-virtual';
import type { IDockviewPanelProps } from 'dockview-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { countOf } from '../../../shared/countOf';
import {
  type AssetRow,
  BFM_ASSETS_LIST,
  BFM_ASSETS_SUBSCRIBE,
} from '../../../shared/protocol/assetMessages';
import { ContextMenu } from '../../window/ContextMenu';
import { shortcutOf } from '../../window/shortcuts';
import { actOnAll, assetsChannel, rowCommands } from './assetActions';
import { AssetItem } from './AssetItem';
import './AssetsPanel.css';

const ROW_HEIGHT = 28;
const STEPS: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

export function AssetsPanel({ api }: IDockviewPanelProps): ReactElement {
  const [rows, setRows] = useState<readonly AssetRow[]>([]);
  const [isShown, setShown] = useState(api.isVisible);
  useEffect(() => {
    const listener = api.onDidVisibilityChange(({ isVisible }) => setShown(isVisible));
    setShown(api.isVisible);
    return () => listener.dispose();
  }, [api]);
  useEffect(() => assetsChannel.handle(BFM_ASSETS_LIST, (list) => setRows(list.rows)), []);
  useEffect(() => {
    if (!isShown) return;
    assetsChannel.post(BFM_ASSETS_SUBSCRIBE, { isShown: true });
    return () => assetsChannel.post(BFM_ASSETS_SUBSCRIBE, { isShown: false });
  }, [isShown]);

  if (rows.length === 0 || !isShown) {
    return (
      <div className="panel">
        <p className="empty-note">Drop an image on an object. The scene’s files are listed here.</p>
      </div>
    );
  }
  const missingCount = rows.filter(({ status }) => status === 'missing').length;
  return (
    <div className="panel assets">
      <div className="list-bar">
        <button
          className="button"
          disabled={missingCount === 0}
          onClick={() => actOnAll('findMissing')}
        >
          Find Missing…
        </button>
        <button
          className="button"
          disabled={!rows.some(({ canEmbed }) => canEmbed)}
          onClick={() => actOnAll('embed')}
        >
          Embed All
        </button>
        <button
          className="button"
          disabled={!rows.some(({ status }) => status === 'embedded')}
          onClick={() => actOnAll('unembed')}
        >
          Unembed All…
        </button>
        <span className="asset-total ellipsis">
          {countOf(rows.length, 'file')}
          {missingCount > 0 && <span className="asset-warning">, {missingCount} missing</span>}
        </span>
      </div>
      <AssetList rows={rows} />
    </div>
  );
}

function AssetList({ rows }: { readonly rows: readonly AssetRow[] }): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  });
  // A file that is embedded or relinked gets a new id, and the cursor then keeps its place.
  const [chosen, setChosen] = useState({ id: 0, index: 0 });
  const current =
    rows.find(({ id }) => id === chosen.id) ?? rows[Math.min(chosen.index, rows.length - 1)];
  const choose = (index: number): void => setChosen({ id: rows[index]?.id ?? 0, index });
  const commands = current ? rowCommands(current) : [];

  const onKeyDown = (event: KeyboardEvent): void => {
    const shortcut = shortcutOf(event.nativeEvent);
    const step = STEPS[shortcut];
    const command = commands.find((each) => each.shortcut === shortcut);
    if (step && current) {
      const index = Math.min(Math.max(rows.indexOf(current) + step, 0), rows.length - 1);
      choose(index);
      list.scrollToIndex(index);
    } else if (!command) return;
    else if (command.isEnabled) command.run();
    event.preventDefault();
  };

  return (
    <ContextMenu listItems={() => commands}>
      <div
        ref={scroller}
        className="object-tree"
        role="grid"
        aria-label="Assets"
        aria-rowcount={rows.length}
        aria-activedescendant={current && `asset-${current.id}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div role="rowgroup" style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index, start }) => {
            const row = rows[index];
            return (
              row && (
                <AssetItem
                  key={row.id}
                  row={row}
                  index={index}
                  top={start}
                  isCurrent={row === current}
                  onChoose={() => choose(index)}
                />
              )
            );
          })}
        </div>
      </div>
    </ContextMenu>
  );
}
