import { Emitter } from '../../../shared/Emitter';
import { setWindowCommands } from '../../connection/commands';

const TOOLS = [
  { tool: 'select', label: 'Select Tool', shortcut: 'Q' },
  { tool: 'move', label: 'Move Tool', shortcut: 'W' },
] as const;

export type Tool = (typeof TOOLS)[number]['tool'];
export type Framing = 'selection' | 'all';

export const toolChanged = new Emitter();
export const framingRequested = new Emitter<Framing>();
let currentTool: Tool;

export function getTool(): Tool {
  return currentTool;
}

function setTool(chosen: Tool): void {
  currentTool = chosen;
  setWindowCommands(
    TOOLS.map(({ tool, label, shortcut }) => ({
      id: `tool.${tool}`,
      label,
      menu: 'Tools',
      section: 0,
      icon: tool,
      shortcuts: [shortcut],
      isChecked: tool === chosen,
      run: () => setTool(tool),
    })),
  );
  toolChanged.emit();
}

setTool('move');
setWindowCommands([
  {
    id: 'view.frameSelection',
    label: 'Frame Selection',
    menu: 'View',
    section: 0,
    icon: 'frame',
    shortcuts: ['F'],
    run: () => framingRequested.emit('selection'),
  },
  {
    id: 'view.frameAll',
    label: 'Frame All',
    menu: 'View',
    section: 0,
    shortcuts: ['H'],
    run: () => framingRequested.emit('all'),
  },
]);
