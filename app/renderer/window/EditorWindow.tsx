import { type DragEvent, type ReactElement, useEffect } from 'react';
import { sendDrop, useApp } from '../connection/appStore';
import { dragKindOf } from '../connection/dragData';
import { Dialogs } from '../dialogs/Dialogs';
import { useTimeCommands } from '../panels/time/useTimeCommands';
import { CommandPalette } from './CommandPalette';
import { Disconnected } from './Disconnected';
import { Dock } from './Dock';
import { FaultBoundary } from './FaultBoundary';
import { FileChooserHost } from './fileChooser/FileChooserHost';
import { MenuBar } from './MenuBar';
import { Notices } from './Notices';
import { StatusBar } from './StatusBar';
import { Toolbar } from './Toolbar';
import { useShortcuts } from './useShortcuts';
import { ShortcutEditor } from './workspace/ShortcutEditor';
import { useThemeCommand } from './workspace/useThemeCommand';
import './EditorWindow.css';

export function EditorWindow(): ReactElement {
  if (!useApp((app) => app.isConnected)) return <Disconnected />;
  return (
    <FaultBoundary name="The window">
      <ConnectedWindow />
    </FaultBoundary>
  );
}

function ConnectedWindow(): ReactElement {
  const title = useApp(({ state }) =>
    state ? `${state.sceneName}${state.isModified ? ' •' : ''} – Plinth` : 'Plinth',
  );
  useShortcuts();
  useThemeCommand();
  useTimeCommands();
  useEffect(() => {
    document.title = title;
  }, [title]);

  return (
    <div className="editor-window" onDragOver={allowFiles} onDrop={dropOnWindow}>
      <header>
        <MenuBar />
        <Toolbar />
      </header>
      <Dock />
      <StatusBar />
      <Dialogs />
      <Notices />
      <CommandPalette />
      <ShortcutEditor />
      <FileChooserHost />
    </div>
  );
}

/** An address that is dragged into a text field is text. */
function isForWindow({ dataTransfer, target }: DragEvent): boolean {
  const isInText = target instanceof Element && target.matches('input, textarea');
  return isInText ? dataTransfer.types.includes('Files') : dragKindOf(dataTransfer) === 'files';
}

/** What is aimed at a dialog is not meant for the scene behind it. */
function isOnDialog({ target }: DragEvent): boolean {
  return target instanceof Element && target.closest('.dialog, .dialog-panel, .modal') !== null;
}

function allowFiles(event: DragEvent): void {
  if (event.defaultPrevented || !isForWindow(event)) return;
  event.preventDefault();
  if (isOnDialog(event)) event.dataTransfer.dropEffect = 'none';
}

/** Takes the files that no panel took; the browser would otherwise leave the editor to show them. */
function dropOnWindow(event: DragEvent): void {
  if (event.defaultPrevented || !isForWindow(event)) return;
  event.preventDefault();
  if (!isOnDialog(event)) sendDrop(event.dataTransfer, { kind: 'window' });
}
