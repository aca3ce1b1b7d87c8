import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { reportError } from '../connection/notices';
import { dropOnParameter } from './dropOnParameter';
import { TextField } from './TextField';
import { Thumbnail, useIsMissing } from './Thumbnail';
import { useDropTarget } from './useDropTarget';
import { type GadgetProps, useValue } from './ValueSource';

/** A path, or a texture with its thumbnail and the image's name. */
export function FileField(gadget: GadgetProps): ReactElement {
  const { parameter, source } = gadget;
  const { value, text, image, isMixed, isEnabled } = useValue(gadget);
  const dropTarget = useDropTarget(isEnabled ? ['files'] : [], (transfer) =>
    dropOnParameter(gadget, transfer),
  );
  const isMissing = useIsMissing(isMixed ? undefined : image);
  const isTexture = parameter.type === 'texture';
  const whereKept = typeof value === 'string' ? value : text && `${text}, kept in the scene`;
  return (
    <div className="gadget-cell" title={isMixed ? undefined : whereKept} {...dropTarget}>
      {image !== undefined && !isMixed && (
        <span className="texture-preview">
          <Thumbnail image={image} />
        </span>
      )}
      <TextField
        {...gadget}
        text={isTexture ? text : undefined}
        placeholder={isTexture ? 'Drop an image' : 'No file'}
      />
      {isMissing && <span className="texture-missing">Missing</span>}
      <button
        className="icon-button"
        aria-label={`Choose ${parameter.label}`}
        title="Choose…"
        disabled={!isEnabled}
        onClick={() => void source.browse(parameter.key).catch(reportError)}
      >
        <FolderOpen size={13} aria-hidden />
      </button>
    </div>
  );
}
