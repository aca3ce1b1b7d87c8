import type { ReactElement } from 'react';
import { Filename } from '../../shared/data/Filename';
import { openRecent, useApp } from '../connection/appStore';
import { runCommand } from '../connection/commands';
import './Welcome.css';

const MOST_RECENT_SHOWN = 5;

/** Offers a way to start, for as long as nothing is open. */
export function Welcome(): ReactElement | null {
  const isBlank = useApp(({ state }) => state?.isBlank);
  const recentFiles = useApp(({ state }) => state?.recentFiles) ?? [];
  if (!isBlank) return null;

  return (
    <section className="popover welcome" aria-label="Start">
      <h2>Start a scene</h2>
      <p>Drop a model or its folder here, or add a shape from the toolbar.</p>
      <div className="welcome-actions">
        <button className="button primary" onClick={() => runCommand('file.open')}>
          Open…
        </button>
        <button className="button" onClick={() => runCommand('file.example')}>
          Open Example Scene
        </button>
        <button className="button" onClick={() => runCommand('help.tutorial')}>
          Tutorial
        </button>
      </div>
      <h3>Product shots</h3>
      <div className="welcome-actions">
        <button className="button" onClick={() => runCommand('file.openTeaSet')}>
          Tea Set
        </button>
        <button className="button" onClick={() => runCommand('file.openDeskLamp')}>
          Desk Lamp
        </button>
      </div>
      {recentFiles.length > 0 && (
        <>
          <h3>Recent</h3>
          <ul>
            {recentFiles.slice(0, MOST_RECENT_SHOWN).map((path) => (
              <li key={path}>
                <button className="welcome-file" title={path} onClick={() => openRecent(path)}>
                  <span className="ellipsis">{new Filename(path).getFile()}</span>
                  <span className="ellipsis welcome-folder">
                    {new Filename(path).getDirectory()}
                  </span>
                </button>
              </li>
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
