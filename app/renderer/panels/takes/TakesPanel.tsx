import { Copy, ListPlus, Plus, SlidersHorizontal, Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect } from 'react';
import { clamp } from '../../../shared/clamp';
import { MAIN_TAKE, type TakeAction } from '../../../shared/protocol/takeMessages';
import { runCommand } from '../../connection/commands';
import { IconButton } from '../../gadgets/IconButton';
import { ContextMenu } from '../../window/ContextMenu';
import { shortcutOf } from '../../window/shortcuts';
import { ROW_STEPS } from '../rowSteps';
import { foldTakes } from './foldTakes';
import { OverrideList } from './OverrideList';
import { TakeItem } from './TakeItem';
import {
  actOnTake,
  addAndRenameTake,
  setRenaming,
  setTakeOpen,
  useFoldedTakes,
  useRenamedTake,
  useTakes,
} from './takeStore';
import './TakesPanel.css';

const showRenderSettings = (): void => runCommand('attributes.render');

export function TakesPanel(): ReactElement {
  const { takes: allTakes, current } = useTakes();
  const { folded } = useFoldedTakes();
  const takes = foldTakes(allTakes, folded, current);
  const { renaming } = useRenamedTake();
  const isEnabled = current !== MAIN_TAKE;
  useEffect(() => {
    document.getElementById(`take-${current}`)?.scrollIntoView({ block: 'nearest' });
  }, [current]);

  const act = (action: TakeAction) => (): void => actOnTake(current, action);
  const add = (action: 'add' | 'addChild') => (): void => addAndRenameTake(action);
  const edits = [
    { label: 'Rename', shortcut: 'F2', isEnabled, run: () => setRenaming(current) },
    { label: 'Duplicate', shortcut: 'Mod+D', isEnabled, run: act('duplicate') },
    { label: 'Delete', shortcut: 'Delete', isEnabled, run: act('delete') },
  ];
  const moves = [
    { label: 'Move Up', shortcut: 'Alt+Shift+ArrowUp', isEnabled, run: act('up') },
    { label: 'Move Down', shortcut: 'Alt+Shift+ArrowDown', isEnabled, run: act('down') },
    { label: 'Move Under Previous', shortcut: 'Alt+Shift+ArrowRight', isEnabled, run: act('in') },
    { label: 'Move Out of Parent', shortcut: 'Alt+Shift+ArrowLeft', isEnabled, run: act('out') },
  ];

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    const shortcut = shortcutOf(event.nativeEvent).replace('Backspace', 'Delete');
    const step = ROW_STEPS[shortcut];
    const item = [...edits, ...moves].find((each) => each.shortcut === shortcut);
    const isFoldKey = shortcut === 'ArrowLeft' || shortcut === 'ArrowRight';
    if (!step && !item && !isFoldKey) return;
    event.preventDefault();
    const index = takes.findIndex(({ node }) => node === current);
    if (isFoldKey && takes[index]?.isOpen !== null) setTakeOpen(current, shortcut === 'ArrowRight');
    const next = step && takes[clamp(index + step, 0, takes.length - 1)];
    if (next) actOnTake(next.node, 'makeCurrent');
    else if (item?.isEnabled) item.run();
  };

  return (
    <div className="panel takes">
      <div className="list-bar">
        <button className="button" onClick={add('add')}>
          <Plus size={13} aria-hidden />
          New Take
        </button>
        <IconButton icon={ListPlus} label="New Child Take" onClick={add('addChild')} />
        <IconButton
          icon={Copy}
          label="Duplicate Take"
          disabled={!isEnabled}
          onClick={act('duplicate')}
        />
        <IconButton
          icon={Trash2}
          label="Delete Take"
          disabled={!isEnabled}
          onClick={act('delete')}
        />
        <span className="takes-gap" />
        <IconButton
          icon={SlidersHorizontal}
          label="Render Settings of This Take"
          onClick={showRenderSettings}
        />
      </div>
      <ContextMenu
        listItems={() => [
          { label: 'New Take', run: add('add') },
          { label: 'New Child Take', run: add('addChild') },
          'separator',
          ...edits,
          'separator',
          ...moves,
          'separator',
          { label: 'Render Settings', run: showRenderSettings },
        ]}
      >
        <div
          className="object-tree take-tree"
          role="tree"
          aria-label="Takes"
          aria-activedescendant={`take-${current}`}
          data-has-overrides={isEnabled}
          tabIndex={0}
          onKeyDown={onKeyDown}
        >
          {takes.map((take) => (
            <TakeItem
              key={take.node}
              take={take}
              isCurrent={take.node === current}
              isRenaming={take.node === renaming}
              setRenaming={setRenaming}
            />
          ))}
        </div>
      </ContextMenu>
      {isEnabled && <OverrideList />}
      {allTakes.length < 2 && (
        <p className="empty-note">
          A take is a variant of the scene. Make one current, and what you edit changes there alone.
        </p>
      )}
    </div>
  );
}
