import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { reportError } from '../connection/notices';
import { dropOnParameter } from './dropOnParameter';
import { TextField } from './TextField';
import { Thumbnail } from './Thumbnail';
import { useDropTarget } from './useDropTarget';
import { type GadgetProps, useValue } from './ValueSource';

export function TextureField(gadget: GadgetProps): ReactElement {
  const { parameter, source } = gadget;
  const { value, text = '', image, isMixed, isEnabled } = useValue(gadget);
  const dropTarget = useDropTarget(isEnabled ? ['files'] : [], (transfer) =>
    dropOnParameter(gadget, transfer),
  );
  const whereKept = typeof value === 'string' ? value : `${text}, kept in the scene`;
  return (
    <div
      className="gadget-cell"
      title={image === undefined || isMixed ? undefined : whereKept}
      {...dropTarget}
    >
      {image !== undefined && !isMixed && (
        <span className="texture-preview">
          <Thumbnail image={image} />
        </span>
      )}
      <TextField {...gadget} text={text} placeholder="Drop an image" />
      <button
        className="icon-button"
        aria-label={`Choose ${parameter.label}`}
        title="Choose an image"
        disabled={!isEnabled}
        onClick={() => void source.browse(parameter.key).catch(reportError)}
      >
        <FolderOpen size={13} aria-hidden />
      </button>
    </div>
  );
}
