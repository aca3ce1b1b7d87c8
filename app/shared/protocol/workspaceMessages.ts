import { z } from 'zod';
import { LENGTH_UNIT_NAMES } from '../description/units';
import { fromMain, message } from './messageSpec';
import { type ViewOptions, viewOptionsField } from './viewOptions';

// Preferences, layouts and menus. They go to the target "workspace".

export const BFM_WORKSPACE_OPEN = 1400;
export const BFM_WORKSPACE_PREFERENCES = 1401;
export const BFM_WORKSPACE_SET_THEME = 1402;
export const BFM_WORKSPACE_SET_SHORTCUTS = 1403;
export const BFM_WORKSPACE_STORE_LAYOUT = 1404;
export const BFM_WORKSPACE_APPLY_LAYOUT = 1405;
export const BFM_WORKSPACE_MENUS = 1406;
export const BFM_WORKSPACE_RUN_COMMAND = 1407;
export const BFM_WORKSPACE_STORE_VIEW_OPTIONS = 1408;

export const UI_SCALES = [0.9, 1, 1.1, 1.25, 1.5, 2] as const;

const theme = z.enum(['dark', 'light']);
/** By command id. An empty list takes a command's own shortcuts away. */
const shortcuts = z.record(z.string(), z.array(z.string()));

/** The settings that the window follows. A damaged field costs only itself. */
export const preferenceFields = {
  theme: theme.catch('dark'),
  uiScale: z.number().min(0.5).max(3).catch(1),
  lengthUnit: z.enum(LENGTH_UNIT_NAMES).catch('m'),
  shortcuts: shortcuts.catch({}),
  /** What scrolling does in the viewport; `auto` tells a wheel from a trackpad. */
  scrolling: z.enum(['auto', 'zoom', 'orbit']).catch('auto'),
  /** Metres (0 follows the grid), radians and a fraction. */
  snapSteps: z
    .object({
      move: z.number().min(0),
      rotate: z.number().positive(),
      scale: z.number().positive(),
    })
    .catch({ move: 0, rotate: Math.PI / 12, scale: 0.1 }),
};

export type Preferences = z.infer<z.ZodObject<typeof preferenceFields>>;

const menuCommand = z.object({
  id: z.string(),
  label: z.string(),
  submenu: z.string().optional(),
  section: z.number(),
  shortcut: z.string().optional(),
  isEnabled: z.boolean(),
  isChecked: z.boolean().optional(),
});
const menu = z.object({ name: z.string(), commands: z.array(menuCommand) });

export type MenuView = z.infer<typeof menu>;

export interface Workspace {
  readonly preferences: Preferences;
  /** The dock's own JSON, or null for the default layout. */
  readonly dock: string | null;
  /** As they were when the window opened. */
  readonly viewOptions: ViewOptions;
  /** The system shows the menus, so the window need not. */
  readonly hasNativeMenus: boolean;
}

export const WORKSPACE_MESSAGES = {
  [BFM_WORKSPACE_OPEN]: message({}).answeredBy<Workspace>(),
  [BFM_WORKSPACE_PREFERENCES]: message({ preferences: fromMain<Preferences>() }),
  [BFM_WORKSPACE_SET_THEME]: message({ theme }),
  [BFM_WORKSPACE_SET_SHORTCUTS]: message({ shortcuts }),
  [BFM_WORKSPACE_STORE_LAYOUT]: message({ dock: z.string() }),
  [BFM_WORKSPACE_STORE_VIEW_OPTIONS]: message({ viewOptions: viewOptionsField }),
  [BFM_WORKSPACE_APPLY_LAYOUT]: message({ dock: fromMain<string | null>() }),
  [BFM_WORKSPACE_MENUS]: message({ menus: z.array(menu) }),
  /** An item of a native menu was chosen. */
  [BFM_WORKSPACE_RUN_COMMAND]: message({ id: fromMain<string>() }),
};
