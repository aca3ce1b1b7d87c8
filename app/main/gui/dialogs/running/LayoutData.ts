import { BaseContainer } from '../../../../shared/data/BaseContainer';
import { BFM_LAYOUT_GETDATA, BFM_LAYOUT_SETDATA } from '../dialogIds';
import { type DialogSession, FAILED } from './DialogSession';

/** Each registered dialog's own part of the window's layout. It is kept while the dialog is closed. */
export class LayoutData {
  readonly kept = new Map<string, BaseContainer>();

  collect(session: DialogSession): void {
    const { pluginId } = session;
    const result = new BaseContainer();
    if (!pluginId) return;
    if (session.notify(new BaseContainer(BFM_LAYOUT_GETDATA), result) === FAILED) return;
    if (result.equals(new BaseContainer())) this.kept.delete(pluginId);
    else this.kept.set(pluginId, result);
  }

  deliver(session: DialogSession): void {
    const data = this.kept.get(session.pluginId ?? '');
    if (!data) return;
    const msg = new BaseContainer(BFM_LAYOUT_SETDATA);
    msg.setContainer(BFM_LAYOUT_SETDATA, data);
    session.notify(msg);
  }
}
