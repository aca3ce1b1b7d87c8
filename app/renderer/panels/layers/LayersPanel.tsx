import { Plus } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useState } from 'react';
import { BFM_LAYERS_SUBSCRIBE } from '../../../shared/protocol/objectMessages';
import { useApp } from '../../connection/appStore';
import { ContextMenu, type MenuItem } from '../../window/ContextMenu';
import { shortcutOf } from '../../window/shortcuts';
import { ROW_STEPS } from '../rowSteps';
import * as actions from './layerActions';
import { LAYER_SWITCHES, LayerItem } from './LayerItem';
import { layersChannel, useLayers } from './layerStore';
import './LayersPanel.css';

/** The current layer is the panel's own, so that choosing one keeps the objects that are to go on it selected. */
export function LayersPanel(): ReactElement {
  const { layers } = useLayers();
  const hasObjects = useApp(({ state }) => (state?.selectedCount ?? 0) > 0);
  const [chosen, setChosen] = useState(0);
  const [renaming, setRenaming] = useState(0);
  const current = layers.find(({ node }) => node === chosen) ?? layers[0];
  useEffect(() => layersChannel.post(BFM_LAYERS_SUBSCRIBE, {}), []);
  useEffect(() => {
    document.getElementById(`layer-${chosen}`)?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);

  const add = (withSelection: boolean): void =>
    actions.addLayer(withSelection, (layer) => {
      setChosen(layer);
      setRenaming(layer);
    });
  const items: MenuItem[] = current
    ? [
        {
          label: 'Assign Selection',
          shortcut: 'A',
          isEnabled: hasObjects,
          run: () => actions.assignToLayer(current.node),
        },
        {
          label: 'Select Members',
          shortcut: 'Enter',
          isEnabled: current.memberCount > 0 && !current.locked,
          run: () => actions.selectMembers(current.node),
        },
        'separator',
        ...LAYER_SWITCHES.map(({ name, label, key }) => ({
          label,
          shortcut: key,
          isChecked: current[name],
          run: () => actions.toggleLayer(current, name),
        })),
        'separator',
        { label: 'Rename', shortcut: 'F2', run: () => setRenaming(current.node) },
        { label: 'Edit Color', run: () => actions.editLayer(current.node) },
        { label: 'Delete Layer', shortcut: 'Delete', run: () => actions.deleteLayer(current.node) },
      ]
    : [];

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target instanceof HTMLInputElement || !current) return;
    const shortcut = shortcutOf(event.nativeEvent).replace('Backspace', 'Delete');
    const step = ROW_STEPS[shortcut];
    const item = items.find(
      (each) => each !== 'separator' && 'run' in each && each.shortcut === shortcut,
    );
    if (step) {
      const index = Math.min(Math.max(layers.indexOf(current) + step, 0), layers.length - 1);
      setChosen(layers[index]?.node ?? 0);
    } else if (!item) return;
    else if (item !== 'separator' && 'run' in item && item.isEnabled !== false) item.run();
    event.preventDefault();
  };

  return (
    <div className="panel">
      <div className="list-bar">
        <button className="button" onClick={() => add(false)}>
          <Plus size={13} aria-hidden />
          New Layer
        </button>
        <button className="button" disabled={!hasObjects} onClick={() => add(true)}>
          New from Selection
        </button>
      </div>
      {current ? (
        <ContextMenu listItems={() => items}>
          <div
            className="object-tree"
            role="grid"
            aria-label="Layers"
            aria-activedescendant={`layer-${current.node}`}
            tabIndex={0}
            onKeyDown={onKeyDown}
          >
            {layers.map((layer) => (
              <LayerItem
                key={layer.node}
                layer={layer}
                isCurrent={layer === current}
                isRenaming={layer.node === renaming}
                setCurrent={setChosen}
                setRenaming={setRenaming}
              />
            ))}
          </div>
        </ContextMenu>
      ) : (
        <p className="empty-note">Put objects on a layer to solo, hide or lock them together.</p>
      )}
    </div>
  );
}
