import type { DockviewApi } from 'dockview-react';
import type { WindowCommand } from '../connection/commands';
import { CONTENTS, visit } from '../panels/manual/manualPlace';
import { addAndRenameTake } from '../panels/takes/takeStore';
import { focusNextPanel, showPanel } from './showPanel';
import { PANEL_TITLES, type PanelId } from './workspace/defaultLayout';

const MANUAL_PAGES = [
  { id: 'help.tutorial', label: 'Tutorial', link: 'tutorial.md' },
  { id: 'help.manual', label: 'Contents', link: CONTENTS, shortcuts: ['F1'] },
  { id: 'help.shortcuts', label: 'Keys and Mouse', link: 'editor/README.md#shortcuts' },
];

/** The commands that bring up a panel. */
export function panelCommands(api: DockviewApi, showPictures: () => void): WindowCommand[] {
  return [
    ...(Object.keys(PANEL_TITLES) as PanelId[]).map((id) => ({
      id: `window.show.${id}`,
      label: PANEL_TITLES[id],
      menu: 'Window',
      section: -1,
      run: () => {
        if (id === 'pictures') showPictures();
        showPanel(api, id);
      },
    })),
    ...([1, -1] as const).map((step) => ({
      id: step > 0 ? 'window.nextPanel' : 'window.previousPanel',
      label: step > 0 ? 'Next Panel' : 'Previous Panel',
      menu: 'Window',
      section: 0,
      shortcuts: [step > 0 ? 'F6' : 'Shift+F6'],
      run: () => focusNextPanel(api, step),
    })),
    ...MANUAL_PAGES.map(({ link, ...command }) => ({
      ...command,
      menu: 'Help',
      section: 0,
      run: () => {
        visit(link);
        showPanel(api, 'manual');
      },
    })),
    {
      id: 'animate.newTake',
      label: 'New Take',
      menu: 'Animate',
      section: 4,
      run: () => {
        showPanel(api, 'takes');
        addAndRenameTake('add');
      },
    },
  ];
}
