import { createContext } from 'react';

/** The number of the dialog that the elements belong to. */
export const DialogNumber = createContext(0);

/** False behind another tab, of the window or of a tab group. */
export const IsShown = createContext(true);
