import { Filename } from '../../../shared/data/Filename';
import { LENGTH_UNIT_NAMES, type LengthUnit } from '../../../shared/description/units';
import type { Unsubscribe } from '../../../shared/Emitter';
import { UI_SCALES } from '../../../shared/protocol/workspaceMessages';
import { BFH_LEFT, BFH_SCALEFIT } from '../../gui/dialogs/dialogIds';
import { GeDialog } from '../../gui/dialogs/GeDialog';
import { registerDialogPlugin } from '../../gui/dialogs/registerDialogPlugin';
import { MOST_BACKUPS, type Settings, type SettingValues } from '../Settings';

const UNIT_LABELS: Readonly<Record<LengthUnit, string>> = {
  m: 'Metres',
  cm: 'Centimetres',
  mm: 'Millimetres',
  in: 'Inches',
  ft: 'Feet',
};

const CHOICES = [
  {
    id: 1000,
    key: 'theme',
    name: 'Theme',
    choices: [
      ['dark', 'Dark'],
      ['light', 'Light'],
    ],
  },
  {
    id: 1001,
    key: 'uiScale',
    name: 'UI Scale',
    choices: UI_SCALES.map((scale) => [scale, `${Math.round(scale * 100)}%`] as const),
  },
  {
    id: 1002,
    key: 'lengthUnit',
    name: 'Lengths',
    choices: LENGTH_UNIT_NAMES.map((unit) => [unit, UNIT_LABELS[unit]] as const),
  },
  {
    id: 1003,
    key: 'scrolling',
    name: 'Scrolling',
    choices: [
      ['auto', 'A wheel zooms, a trackpad orbits'],
      ['zoom', 'Always zooms'],
      ['orbit', 'Always orbits'],
    ],
  },
  {
    id: 1020,
    key: 'undoMegabytes',
    name: 'Undo Memory',
    choices: [
      [128, '128 MB'],
      [256, '256 MB'],
      [512, '512 MB'],
      [1024, '1 GB'],
      [2048, '2 GB'],
    ],
  },
] as const;

const FOLDERS = [
  { id: 1010, key: 'sceneFolder', name: 'Scene Folder' },
  { id: 1011, key: 'imageFolder', name: 'Image Folder' },
] as const;

const BACKUPS = { id: 1030, name: 'Scene Backups' };

/** Each change applies at once. */
export function registerPreferences(settings: Settings): void {
  class Preferences extends GeDialog {
    private unsubscribe?: Unsubscribe;

    override createLayout(): void {
      this.groupBegin(0, { columns: 2, flags: BFH_SCALEFIT, width: 380 });
      this.groupSpace(12, 6);
      for (const { id, name, choices } of CHOICES) {
        this.addStaticText(0, { name, flags: BFH_LEFT });
        this.addComboBox(id, { name, flags: BFH_SCALEFIT });
        choices.forEach(([, label], index) => this.addChild(id, index, label));
      }
      for (const { id, name } of FOLDERS) {
        this.addStaticText(0, { name, flags: BFH_LEFT });
        this.addFilename(id, { name, choose: 'folder', flags: BFH_SCALEFIT });
      }
      this.addStaticText(0, { name: BACKUPS.name, flags: BFH_LEFT });
      this.addEditNumberArrows(BACKUPS.id, { name: BACKUPS.name, flags: BFH_SCALEFIT });
      this.groupEnd();
      this.unsubscribe = settings.changed.subscribe(() => this.initValues());
    }

    override initValues(): void {
      for (const { id, key, choices } of CHOICES) {
        const index = choices.findIndex(([value]) => value === settings.content[key]);
        this.setInt32(id, Math.max(index, 0), { tristate: index < 0 });
      }
      for (const { id, key } of FOLDERS) this.setFilename(id, new Filename(settings.content[key]));
      this.setInt32(BACKUPS.id, settings.content.backups, { min: 0, max: MOST_BACKUPS });
    }

    override command(id: number): Promise<void> {
      const change: Partial<Record<keyof SettingValues, unknown>> = {};
      for (const { key, choices } of CHOICES.filter((each) => each.id === id))
        change[key] = choices[this.getInt32(id)]?.[0];
      for (const { key } of FOLDERS.filter((each) => each.id === id))
        change[key] = this.getFilename(id).path;
      if (id === BACKUPS.id) change.backups = this.getInt32(id);
      return settings.change(change);
    }

    override destroyWindow(): void {
      this.unsubscribe?.();
    }
  }
  registerDialogPlugin({
    id: 'org.plinth.preferences',
    name: 'Preferences',
    menu: 'Edit',
    shortcut: 'Mod+,',
    dialog: Preferences,
  });
}
