import {
  CircleDot,
  Diamond,
  type LucideIcon,
  Pause,
  Play,
  Repeat,
  ChevronFirst,
  ChevronLast,
  ChevronsLeft,
  ChevronsRight,
} from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { runCommand, useCommands } from '../../connection/commands';
import { useTime } from '../../connection/time';
import { IconButton } from '../../gadgets/IconButton';
import { formatShortcut } from '../../window/shortcuts';

export function Transport(): ReactElement {
  const commands = useCommands();
  const isPlaying = useTime((state) => state.isPlaying);
  const hasKeys = useTime(({ keyFrames }) => keyFrames.length > 0);
  const button = (name: string, icon: LucideIcon, isUsable = true): ReactElement | null => {
    const command = commands.find(({ id }) => id === `animate.${name}`);
    if (!command) return null;
    const { id, label, shortcuts: [shortcut] = [], isChecked, isEnabled } = command;
    return (
      <IconButton
        icon={icon}
        label={label}
        title={shortcut ? `${label} (${formatShortcut(shortcut)})` : label}
        data-command={name}
        aria-pressed={isChecked}
        disabled={!isEnabled || !isUsable}
        onMouseDown={focusRuler}
        onClick={() => runCommand(id)}
      />
    );
  };
  return (
    <div className="transport">
      {button('start', ChevronFirst)}
      {button('previousKey', ChevronsLeft, hasKeys)}
      {button('play', isPlaying ? Pause : Play)}
      {button('nextKey', ChevronsRight, hasKeys)}
      {button('end', ChevronLast)}
      {button('loop', Repeat)}
      {button('keySelection', Diamond)}
      {button('autoKey', CircleDot)}
    </div>
  );
}

/** After a click, Space should play and not press the same button again. */
function focusRuler(event: MouseEvent): void {
  event.preventDefault();
  event.currentTarget.closest('.time-bar')?.querySelector<HTMLElement>('.time-ruler')?.focus();
}
