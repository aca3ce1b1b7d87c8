import { BFM_WORKSPACE_STORE_VIEW_OPTIONS } from '../../../shared/protocol/workspaceMessages';
import { useWorkspace, workspaceChannel } from '../../connection/workspace';
import { useViewOptions } from './viewOptions';

/** Starts from the options of the last run, and stores each change. The workspace must be open. */
export function keepViewOptions(): void {
  useViewOptions.setState(useWorkspace.getState().viewOptions);
  useViewOptions.subscribe((viewOptions) =>
    workspaceChannel.post(BFM_WORKSPACE_STORE_VIEW_OPTIONS, { viewOptions }),
  );
}
