import '@fontsource-variable/inter/wght.css';
import './styles/theme.css';
import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { connectApp } from './connection/appStore';
import { openWorkspace } from './connection/workspace';
import { EditorWindow } from './window/EditorWindow';
import { guardUnload } from './window/guardUnload';

connectApp();
guardUnload();
await openWorkspace();

const root = document.getElementById('root');
if (root) createRoot(root).render(<EditorWindow />);
