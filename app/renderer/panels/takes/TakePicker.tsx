import { ChevronDown } from 'lucide-react';
import { Toolbar as Bar } from 'radix-ui';
import { type ReactElement, useEffect } from 'react';
import { BFM_TAKES_SUBSCRIBE, MAIN_TAKE } from '../../../shared/protocol/takeMessages';
import { runCommand } from '../../connection/commands';
import { ButtonMenu } from '../../window/ContextMenu';
import { actOnTake, takesChannel, useTakes } from './takeStore';
import './TakesPanel.css';

const INDENT = '\u2003';

export function TakePicker(): ReactElement {
  const { takes, current } = useTakes();
  useEffect(() => takesChannel.post(BFM_TAKES_SUBSCRIBE, {}), []);
  // The viewport's frame hangs on this.
  useEffect(() => {
    document.body.toggleAttribute('data-in-take', current !== MAIN_TAKE);
  }, [current]);
  return (
    <ButtonMenu
      listItems={() => [
        ...takes.map(({ node, name, depth }) => ({
          label: INDENT.repeat(depth) + name,
          isChecked: node === current,
          run: () => actOnTake(node, 'makeCurrent'),
        })),
        'separator',
        { label: 'New Take', run: () => actOnTake(current, 'add') },
        { label: 'Show Takes', run: () => runCommand('window.show.takes') },
      ]}
    >
      <Bar.Button className="button take-picker">
        <span className="ellipsis">
          Take: {takes.find(({ node }) => node === current)?.name ?? 'Main'}
        </span>
        <ChevronDown size={11} aria-hidden />
      </Bar.Button>
    </ButtonMenu>
  );
}
