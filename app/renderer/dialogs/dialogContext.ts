import { createContext, type ReactNode } from 'react';
import type { ShownDialog } from './dialogStore';

/** The number of the dialog that the elements belong to. */
export const DialogNumber = createContext(0);

/** False behind another tab, of the window or of a tab group. */
export const IsShown = createContext(true);

/** Handed down, since a dialog's body holds groups and a group holds sub-dialogs. */
export const ShowSubDialog = createContext<(dialog: ShownDialog) => ReactNode>(() => null);
