import {
  type AssetAction,
  type AssetActionOnAll,
  type AssetRow,
  BFM_ASSETS_ACT,
  BFM_ASSETS_ACT_ON_ALL,
} from '../../../shared/protocol/assetMessages';
import { endpoint } from '../../connection/endpoint';
import { reportError } from '../../connection/notices';

export const assetsChannel = endpoint.channel('assets');

interface RowCommand {
  readonly label: string;
  readonly shortcut: string;
  readonly isEnabled: boolean;
  readonly run: () => void;
}

export function act({ id }: AssetRow, action: AssetAction): void {
  assetsChannel.call(BFM_ASSETS_ACT, { asset: id, action }).catch(reportError);
}

export function actOnAll(action: AssetActionOnAll): void {
  assetsChannel.call(BFM_ASSETS_ACT_ON_ALL, { action }).catch(reportError);
}

/** What can be done to one file, from its menu or by key. */
export function rowCommands(row: AssetRow): RowCommand[] {
  const isEmbedded = row.status === 'embedded';
  const commands: [string, string, AssetAction, boolean][] = [
    ['Show in Picture Viewer', 'Enter', 'show', row.image !== null],
    ['Select Users', 'U', 'selectUsers', true],
    ['Relink…', 'R', 'relink', !isEmbedded],
    isEmbedded ? ['Unembed…', 'E', 'unembed', true] : ['Embed', 'E', 'embed', row.canEmbed],
  ];
  return commands.map(([label, shortcut, action, isEnabled]) => ({
    label,
    shortcut,
    isEnabled,
    run: () => act(row, action),
  }));
}
