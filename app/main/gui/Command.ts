import type { CommandInfo } from '../../shared/protocol/appMessages';

/** Something that the user can ask for from a menu, the toolbar, a shortcut or the palette. */
export interface Command extends CommandInfo {
  /** A label that follows the state, such as "Undo Move". */
  getLabel?(): string;
  isEnabled?(): boolean;
  run(): unknown;
}
