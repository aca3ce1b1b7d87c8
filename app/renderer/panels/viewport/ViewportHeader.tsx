import { ChevronDown, Grid3x3, Lightbulb } from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand, useCommands } from '../../connection/commands';
import { IconButton } from '../../gadgets/IconButton';
import { ButtonMenu, type MenuItem } from '../../window/ContextMenu';
import { useViewOptions } from './viewOptions';
import { VIEW_SECTIONS } from './viewportCommands';
import { placeCamera, useViewState } from './viewState';

const { projection, side: sides, camera: cameras, shading: shadings } = VIEW_SECTIONS;

export function ViewportHeader(): ReactElement {
  const { shading, showsGrid, showsHelpers } = useViewOptions();
  const viewName = useViewState(
    ({ camera, side, isOrthographic }) =>
      camera?.name ?? side ?? (isOrthographic ? 'Orthographic' : 'Perspective'),
  );
  const left = useViewState((state) => state.left);
  return (
    <div className="viewport-header" role="group" aria-label="View options">
      <SectionMenu label="View" value={viewName} sections={[projection, sides, cameras]} />
      <SectionMenu label="Shading" value={shading} sections={[shadings]} />
      <IconButton
        icon={Grid3x3}
        label="Grid"
        aria-pressed={showsGrid}
        onClick={() => runCommand('view.grid')}
      />
      <IconButton
        icon={Lightbulb}
        label="Helpers"
        aria-pressed={showsHelpers}
        onClick={() => runCommand('view.helpers')}
      />
      {left && (
        <button
          className="viewport-menu viewport-offer"
          title="Moving the view left the camera where it was"
          onClick={() => placeCamera(left.object)}
        >
          <span className="ellipsis">Move {left.name} Here</span>
        </button>
      )}
    </div>
  );
}

interface SectionMenuProps {
  readonly label: string;
  readonly value: string;
  /** Of the View menu. */
  readonly sections: readonly number[];
}

function SectionMenu({ label, value, sections }: SectionMenuProps): ReactElement {
  const commands = useCommands();
  const listItems = (): MenuItem[] =>
    sections.flatMap((wanted): MenuItem[] => [
      'separator',
      ...commands
        .filter(({ id, section }) => id.startsWith('view.') && section === wanted)
        .map(({ id, liveLabel, shortcuts, isChecked }) => ({
          label: liveLabel,
          shortcut: shortcuts?.[0],
          isChecked,
          run: () => runCommand(id),
        })),
    ]);
  return (
    <ButtonMenu listItems={listItems}>
      <button className="viewport-menu" aria-label={`${label}: ${value}`}>
        <span className="ellipsis">{value}</span>
        <ChevronDown size={12} aria-hidden />
      </button>
    </ButtonMenu>
  );
}
