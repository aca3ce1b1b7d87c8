import type { Filename } from '../../shared/data/Filename';
import type { CommandInfo } from '../../shared/protocol/appMessages';

/** Something that the user can ask for from a menu, the toolbar, a shortcut or the palette. */
export interface Command extends Omit<CommandInfo, 'icon'> {
  readonly icon?: string | Filename;
  /** A label that follows the state, such as "Undo Move". */
  getLabel?(): string;
  isEnabled?(): boolean;
  run(): unknown;
}
