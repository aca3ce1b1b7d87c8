import { type ReactElement, useEffect, useState } from 'react';
import { BFM_CHOOSE_FILE, type FileRequest } from '../../../shared/protocol/fileChooserMessages';
import { chooserChannel } from './chooserChannel';
import { FileChooser } from './FileChooser';

interface OpenRequest {
  readonly key: number;
  readonly request: FileRequest;
  readonly answer: (path: string | null) => void;
}

let lastKey = 0;

/** Shows the file choosers that the browser shell asks for, one at a time. */
export function FileChooserHost(): ReactElement | null {
  const [queue, setQueue] = useState<readonly OpenRequest[]>([]);
  useEffect(
    () =>
      chooserChannel.handle(BFM_CHOOSE_FILE, async ({ request }) => {
        const key = ++lastKey;
        const path = await new Promise<string | null>((answer) =>
          setQueue((open) => [...open, { key, request, answer }]),
        );
        setQueue((open) => open.filter((other) => other.key !== key));
        return path;
      }),
    [],
  );
  const [first] = queue;
  return first ? (
    <FileChooser key={first.key} request={first.request} onAnswer={first.answer} />
  ) : null;
}
