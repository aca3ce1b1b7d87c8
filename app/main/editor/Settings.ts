import path from 'node:path';
import { z } from 'zod';
import { preferenceFields } from '../../shared/protocol/workspaceMessages';
import { swatchField } from '../../shared/protocol/parameterMessages';
import { viewOptionsField } from '../../shared/protocol/viewOptions';
import { DEFAULT_UNDO_MEGABYTES } from '../scene/changes/History';
import { UserFile } from './UserFile';

export const MOST_BACKUPS = 99;
const MOST_RECENT_FILES = 10;
const FIRST_SWATCHES = [
  '#FFFFFF',
  '#808080',
  '#000000',
  '#D64541',
  '#E8B931',
  '#4C9F58',
  '#3F7FD9',
];

/** A damaged field costs only itself, and the fields of a newer version are kept. */
const settingsSchema = z.looseObject({
  version: z.number().catch(1),
  ...preferenceFields,
  viewOptions: viewOptionsField,
  /** Where choosers start while the scene has no folder of its own; empty for the last one used. */
  sceneFolder: z.string().catch(''),
  /** Where a texture's chooser starts; empty for the scene's folder. */
  imageFolder: z.string().catch(''),
  /** How many earlier versions of a scene Save keeps. */
  backups: z.int().min(0).max(MOST_BACKUPS).catch(3),
  undoMegabytes: z.number().positive().catch(DEFAULT_UNDO_MEGABYTES),
  recentFiles: z.array(z.string()).catch([]),
  swatches: z.array(swatchField).optional().catch(undefined),
});

export type SettingValues = z.infer<typeof settingsSchema>;

/** What the editor remembers between starts. */
export class Settings extends UserFile<SettingValues> {
  constructor(userData: string) {
    super(path.join(userData, 'settings.json'), settingsSchema, settingsSchema.parse({}));
  }

  change(values: Partial<SettingValues>): Promise<void> {
    return this.update((settings) => ({ ...settings, ...values }));
  }

  async listSwatches(): Promise<readonly string[]> {
    await this.settled;
    return this.content.swatches ?? FIRST_SWATCHES;
  }

  keepSwatch(swatch: string, isKept: boolean): Promise<void> {
    return this.update((settings) => {
      const swatches = new Set(settings.swatches ?? FIRST_SWATCHES);
      if (isKept) swatches.add(swatch);
      else swatches.delete(swatch);
      return { ...settings, swatches: [...swatches] };
    });
  }

  addRecentFile(file: string): void {
    this.changeRecentFiles(file, [file]);
  }

  removeRecentFile(file: string): void {
    this.changeRecentFiles(file, []);
  }

  private changeRecentFiles(removed: string, added: readonly string[]): void {
    this.update((settings) => ({
      ...settings,
      recentFiles: [...added, ...settings.recentFiles.filter((file) => file !== removed)].slice(
        0,
        MOST_RECENT_FILES,
      ),
      // The list is a convenience; failing to keep it should not get in the way of opening or saving.
    })).catch(() => undefined);
  }
}
