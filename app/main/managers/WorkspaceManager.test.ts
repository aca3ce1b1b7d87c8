import { expect, it } from 'vitest';
import { FIRST_VIEW_OPTIONS } from '../../shared/protocol/viewOptions';
import * as bfm from '../../shared/protocol/workspaceMessages';
import { Settings } from '../editor/Settings';
import { startEditor } from '../editor/testing/startEditor';

it("keeps the viewport's switches for the next start", async () => {
  const { window, folder } = await startEditor();
  const channel = window.channel('workspace');
  const open = async () => (await channel.call(bfm.BFM_WORKSPACE_OPEN, {})).viewOptions;
  expect(await open()).toEqual(FIRST_VIEW_OPTIONS);

  const viewOptions = { ...FIRST_VIEW_OPTIONS, tool: 'scale', showsGrid: false } as const;
  await channel.call(bfm.BFM_WORKSPACE_STORE_VIEW_OPTIONS, { viewOptions });
  expect(await open()).toEqual(viewOptions);
  const next = new Settings(folder);
  await next.settled;
  expect(next.content.viewOptions).toEqual(viewOptions);
});
