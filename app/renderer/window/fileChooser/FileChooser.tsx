import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { Filename } from '../../../shared/data/Filename';
import { messageOf } from '../../../shared/PlinthError';
import {
  BFM_RESOLVE_NAME,
  type FileRequest,
  type FolderEntry,
} from '../../../shared/protocol/fileChooserMessages';
import { ask } from '../../connection/appStore';
import { Modal } from '../Modal';
import { Breadcrumbs } from './Breadcrumbs';
import { chooserChannel } from './chooserChannel';
import { FolderList } from './FolderList';
import { Places } from './Places';
import { useFolder } from './useFolder';
import './FileChooser.css';

const VERBS = { open: 'Open', save: 'Save', folder: 'Choose Folder' };

interface FileChooserProps {
  readonly request: FileRequest;
  readonly onAnswer: (path: string | null) => void;
}

export function FileChooser({ request, onAnswer }: FileChooserProps): ReactElement {
  const { mode, extensions } = request;
  const { folder, listing, goTo } = useFolder(request);
  const [name, setName] = useState(request.name ?? '');
  const [selected, setSelected] = useState<FolderEntry | null>(null);
  const [problem, setProblem] = useState('');
  // Each refusal to replace a file hands the name back for editing.
  const [refusals, setRefusals] = useState(0);
  const [nameBox, setNameBox] = useState<HTMLInputElement | null>(null);
  const list = useRef<HTMLDivElement>(null);
  const nameLabel = mode === 'folder' ? 'Folder' : 'File name';
  const parent = listing?.crumbs.at(-2);

  useEffect(() => {
    nameBox?.focus();
    nameBox?.setSelectionRange(0, new Filename(nameBox.value).getStem().length);
  }, [nameBox, refusals]);

  const enter = (path: string): void => {
    goTo(path);
    setSelected(null);
    setProblem('');
    if (mode !== 'save') setName('');
  };

  const select = (entry: FolderEntry): void => {
    setSelected(entry);
    setProblem('');
    if (!entry.isFolder) setName(entry.name);
  };

  const submit = (text: string, opensFolder: boolean): void => {
    if (text.trim() === '') return;
    chooserChannel
      .call(BFM_RESOLVE_NAME, { folder, text, mode, extensions, opensFolder })
      .then(async ({ action, path }) => {
        if (action === 'enter') {
          enter(path);
          setName(request.name ?? '');
        } else if (action === 'choose' || (await mayReplace(path))) onAnswer(path);
        else setRefusals((count) => count + 1);
      })
      .catch((error: unknown) => setProblem(messageOf(error)));
  };

  const activate = (entry: FolderEntry): void =>
    entry.isFolder ? enter(entry.path) : submit(entry.path, false);
  const opensSelection = mode === 'open' && selected !== null;

  // With nothing named or selected, a folder chooser takes the folder that it shows.
  const answer = mode === 'folder' ? (selected?.path ?? (name || folder)) : name;

  const onNameKey = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing || event.altKey) return;
    if (event.key === 'Enter') submit(name, false);
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      list.current?.focus();
      if (!selected && listing?.entries[0]) select(listing.entries[0]);
    } else return;
    event.preventDefault();
  };

  return (
    <Modal title={request.title} className="file-chooser" onCancel={() => onAnswer(null)}>
      <div
        className="file-chooser-body"
        onKeyDown={({ key, altKey, target }) => {
          const goesUp =
            (key === 'ArrowUp' && altKey) || (key === 'Backspace' && target === list.current);
          if (goesUp && parent) enter(parent.path);
        }}
      >
        <Places start={request.folder} current={folder} onEnter={enter} />
        <Breadcrumbs crumbs={listing?.crumbs ?? []} onEnter={enter} />
        <FolderList
          ref={list}
          listing={listing}
          selected={selected}
          onSelect={select}
          onActivate={activate}
        />
        <span className="file-chooser-label" aria-hidden>
          {nameLabel}
        </span>
        <div className="field">
          <input
            ref={setNameBox}
            aria-label={nameLabel}
            aria-invalid={problem !== ''}
            placeholder="A name or a full path"
            spellCheck={false}
            autoComplete="off"
            value={name}
            onChange={({ target }) => {
              setName(target.value);
              setSelected(null);
              setProblem('');
            }}
            onKeyDown={onNameKey}
          />
        </div>
      </div>
      <div className="modal-buttons">
        <p key={problem} className="file-chooser-note" role={problem ? 'alert' : undefined}>
          {problem || extensions.map((extension) => `.${extension}`).join('  ')}
        </p>
        <button className="button" onClick={() => onAnswer(null)}>
          Cancel
        </button>
        <button
          className="button primary"
          disabled={!opensSelection && answer.trim() === ''}
          onClick={() => (opensSelection ? activate(selected) : submit(answer, true))}
        >
          {VERBS[mode]}
        </button>
      </div>
    </Modal>
  );
}

async function mayReplace(path: string): Promise<boolean> {
  const title = `Replace ${new Filename(path).getFile()}?`;
  return (
    (await ask({
      title,
      text: 'A file of that name is already in this folder.',
      buttons: ['Replace', 'Cancel'],
    })) === 0
  );
}
