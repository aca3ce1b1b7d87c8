import '@fontsource-variable/inter/wght.css';
import './styles/theme.css';
import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { connectApp } from './connection/appStore';
import { reconnectWhenLost } from './connection/reconnect';
import { openWorkspace } from './connection/workspace';
import { keepViewOptions } from './panels/viewport/keepViewOptions';
import { EditorWindow } from './window/EditorWindow';
import { guardUnload } from './window/guardUnload';

connectApp();
reconnectWhenLost();
guardUnload();
await openWorkspace();
keepViewOptions();

const root = document.getElementById('root');
if (root) createRoot(root).render(<EditorWindow />);
