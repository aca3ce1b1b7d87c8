// The page of a window that is never shown, and only renders.
import { BFM_RENDER_WARNING } from '../shared/protocol/viewportMessages';
import { endpoint } from './connection/endpoint';
import { useNotices } from './connection/notices';
import { answerRenders } from './panels/viewport/render/answerRenders';

useNotices.subscribe(({ notices }) => {
  for (const { text } of notices) endpoint.channel('render').post(BFM_RENDER_WARNING, { text });
  if (notices.length > 0) useNotices.setState({ notices: [] });
});
answerRenders();
endpoint.start();
