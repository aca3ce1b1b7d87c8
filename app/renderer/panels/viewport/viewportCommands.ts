import * as bfm from '../../../shared/protocol/viewportMessages';
import { setWindowCommands, type WindowCommand } from '../../connection/commands';
import { reportError } from '../../connection/notices';
import { useViewOptions, type ViewOptions } from './viewOptions';
import { type Framing, kept, moveView, placeCamera, useViewState, viewChannel } from './viewState';

const TOOLS = [
  ['select', 'Select Tool', 'Q'],
  ['move', 'Move Tool', 'W'],
  ['rotate', 'Rotate Tool', 'E'],
  ['scale', 'Scale Tool', 'R'],
] as const;
const SIDE_KEYS = [
  ['Front', '1'],
  ['Back', '2'],
  ['Right', '3'],
  ['Left', '4'],
  ['Top', '7'],
  ['Bottom', '8'],
] as const;
const SHADINGS = ['Shaded', 'Solid', 'Wireframe'] as const;

/** The sections of the View menu. */
export const VIEW_SECTIONS = { framing: 0, projection: 1, side: 2, camera: 3, shading: 4, aids: 5 };

type Entry = Omit<WindowCommand, 'menu' | 'section'>;

const inSection = (menu: string, section: number, entries: Entry[]): WindowCommand[] =>
  entries.map((entry) => ({ ...entry, menu, section }));

/** Sets an option, or with `otherwise` switches it between two values. */
function option<Key extends keyof ViewOptions>(
  key: Key,
  value: ViewOptions[Key],
  otherwise = value,
): Pick<Entry, 'isChecked' | 'run'> {
  const isChecked = useViewOptions.getState()[key] === value;
  return {
    isChecked,
    run: () => useViewOptions.setState({ [key]: isChecked ? otherwise : value }),
  };
}

const frame = (framing: Framing) => (): void => {
  kept.framing = framing;
  useViewState.setState({});
};

function toolCommands(): WindowCommand[] {
  return inSection('Tools', 0, [
    ...TOOLS.map(([tool, label, key]) => ({
      id: `tool.${tool}`,
      label,
      icon: tool,
      shortcuts: [key],
      ...option('tool', tool),
    })),
    {
      id: 'tool.local',
      label: 'Local Axes',
      icon: 'localAxes',
      shortcuts: ['L'],
      ...option('space', 'local', 'world'),
    },
    {
      id: 'tool.snap',
      label: 'Snap',
      icon: 'snap',
      shortcuts: ['X'],
      ...option('snaps', true, false),
    },
  ]);
}

function viewCommands(): WindowCommand[] {
  const { camera, side, isOrthographic } = useViewState.getState();
  const projection = (label: string, wanted: boolean, key: string): Entry => ({
    id: `view.${label.toLowerCase()}`,
    label,
    shortcuts: [key],
    isChecked: !camera && !side && isOrthographic === wanted,
    run: () => moveView((view) => view.setOrthographic(wanted)),
  });
  return [
    ...inSection('View', VIEW_SECTIONS.framing, [
      {
        id: 'view.frameSelection',
        label: 'Frame Selection',
        icon: 'frame',
        shortcuts: ['F'],
        run: frame('selection'),
      },
      { id: 'view.frameAll', label: 'Frame All', shortcuts: ['H'], run: frame('all') },
    ]),
    ...inSection('View', VIEW_SECTIONS.projection, [
      projection('Perspective', false, '5'),
      projection('Orthographic', true, '6'),
    ]),
    ...inSection(
      'View',
      VIEW_SECTIONS.side,
      SIDE_KEYS.map(([name, key]) => ({
        id: `view.${name.toLowerCase()}`,
        label: name,
        shortcuts: [key],
        isChecked: !camera && side === name,
        run: () => moveView((view) => view.lookFrom(name)),
      })),
    ),
    ...inSection('View', VIEW_SECTIONS.camera, [
      {
        id: 'view.camera',
        label: 'Look Through Camera',
        shortcuts: ['0'],
        isChecked: camera !== null,
        run: () =>
          void viewChannel.call(bfm.BFM_VIEW_LOOK_THROUGH, { isOn: !camera }).catch(reportError),
      },
      {
        id: 'view.placeCamera',
        label: 'Camera to View',
        shortcuts: ['Shift+C'],
        run: () => placeCamera(),
      },
    ]),
    ...inSection(
      'View',
      VIEW_SECTIONS.shading,
      SHADINGS.map((label) => ({
        id: `view.${label.toLowerCase()}`,
        label,
        ...option('shading', label),
      })),
    ),
    ...inSection('View', VIEW_SECTIONS.aids, [
      { id: 'view.grid', label: 'Grid', shortcuts: ['G'], ...option('showsGrid', true, false) },
      {
        id: 'view.helpers',
        label: 'Light and Camera Helpers',
        ...option('showsHelpers', true, false),
      },
    ]),
  ];
}

const publish = (): void => setWindowCommands([...toolCommands(), ...viewCommands()]);

publish();
useViewOptions.subscribe(publish);
useViewState.subscribe((now, before) => {
  const isSame =
    now.side === before.side &&
    now.isOrthographic === before.isOrthographic &&
    !now.camera === !before.camera;
  if (!isSame) publish();
});
