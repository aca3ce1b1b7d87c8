import { useEffect } from 'react';
import * as bfm from '../../../shared/protocol/timeMessages';
import { setWindowCommands, type WindowCommand } from '../../connection/commands';
import { timeChannel, useTime } from '../../connection/time';

const PLACES: readonly [place: bfm.TimePlace, label: string, shortcut: string][] = [
  ['start', 'Go to Start', 'Shift+F'],
  ['previousKey', 'Previous Key', '['],
  ['previousFrame', 'Previous Frame', ','],
  ['nextFrame', 'Next Frame', '.'],
  ['nextKey', 'Next Key', ']'],
  ['end', 'Go to End', 'Shift+G'],
];

/** The commands of the Animate menu that make no edit. */
export function useTimeCommands(): void {
  const isPlaying = useTime((state) => state.isPlaying);
  const isLooping = useTime((state) => state.isLooping);
  const isAutoKeying = useTime((state) => state.isAutoKeying);
  useEffect(() => {
    const commands: Omit<WindowCommand, 'menu'>[] = [
      {
        id: 'animate.play',
        label: 'Play',
        section: 0,
        shortcuts: ['Space', 'F8'],
        isChecked: isPlaying,
        run: () => timeChannel.post(bfm.BFM_TIME_PLAY, { isOn: !useTime.getState().isPlaying }),
      },
      {
        id: 'animate.loop',
        label: 'Loop',
        section: 0,
        isChecked: isLooping,
        run: () => timeChannel.post(bfm.BFM_TIME_LOOP, { isOn: !useTime.getState().isLooping }),
      },
      ...PLACES.map(([place, label, shortcut]) => ({
        id: `animate.${place}`,
        label,
        section: 1,
        shortcuts: [shortcut],
        run: () => timeChannel.post(bfm.BFM_TIME_GO, { place }),
      })),
      {
        id: 'animate.autoKey',
        label: 'Auto-Key',
        section: 2,
        shortcuts: ['Shift+K'],
        isChecked: isAutoKeying,
        run: () =>
          timeChannel.post(bfm.BFM_TIME_AUTO_KEY, { isOn: !useTime.getState().isAutoKeying }),
      },
    ];
    setWindowCommands(commands.map((command) => ({ ...command, menu: 'Animate' })));
  }, [isPlaying, isLooping, isAutoKeying]);
}
