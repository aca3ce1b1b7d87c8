import '@fontsource-variable/inter/wght.css';
import './styles/theme.css';
import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { connectApp } from './connection/appStore';
import { EditorWindow } from './window/EditorWindow';
import { guardUnload } from './window/guardUnload';
import { followTheme } from './window/theme';

followTheme();
connectApp();
guardUnload();

const root = document.getElementById('root');
if (root) createRoot(root).render(<EditorWindow />);
