import '@fontsource-variable/inter/wght.css';
import './styles/theme.css';
import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { connectApp } from './connection/appStore';
import { EditorWindow } from './window/EditorWindow';
import { guardUnload } from './window/guardUnload';
import { restoreTheme } from './window/theme';

restoreTheme();
connectApp();
guardUnload();

const root = document.getElementById('root');
if (root) createRoot(root).render(<EditorWindow />);
