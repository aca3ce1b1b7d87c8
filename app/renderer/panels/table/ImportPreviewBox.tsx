import type { ReactElement } from 'react';
import { countOf } from '../../../shared/countOf';
import { BFM_TABLE_END_IMPORT, type ImportPreview } from '../../../shared/protocol/tableMessages';
import { reportError } from '../../connection/notices';
import { Modal } from '../../window/Modal';
import { tableChannel } from './tableStore';

interface ImportPreviewBoxProps {
  readonly preview: ImportPreview;
  readonly onClose: () => void;
}

export function ImportPreviewBox({ preview, onClose }: ImportPreviewBoxProps): ReactElement {
  const { fileName, changes, changeCount, problems, problemCount } = preview;
  const canApply = problemCount === 0 && changeCount > 0;
  const unlisted = canApply ? changeCount - changes.length : problemCount - problems.length;
  const end = (apply: boolean): void => {
    tableChannel.call(BFM_TABLE_END_IMPORT, { apply }).catch(reportError);
    onClose();
  };
  return (
    <Modal title={`Import ${fileName}`} className="table-preview" onCancel={() => end(false)}>
      <p>{summaryOf(preview)}</p>
      {changeCount + problemCount > 0 && (
        <div
          className="table-preview-list"
          role="group"
          aria-label={canApply ? 'Changes' : 'Problems'}
          tabIndex={0}
        >
          {canApply ? (
            <table>
              <thead>
                <tr>
                  {['Name', 'Parameter', 'Now', 'New'].map((title) => (
                    <th key={title}>{title}</th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {changes.map(({ name, label, before, after }, index) => (
                  <tr key={index}>
                    {[name, label, before, after].map((text, at) => (
                      <td key={at} className="ellipsis" title={text}>
                        {text}
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          ) : (
            <ul>
              {problems.map((problem, index) => (
                <li key={index}>{problem}</li>
              ))}
            </ul>
          )}
          {unlisted > 0 && <p>and {unlisted.toLocaleString('en-US')} more</p>}
        </div>
      )}
      <div className="modal-buttons">
        <button className="button" onClick={() => end(false)}>
          {canApply ? 'Cancel' : 'Close'}
        </button>
        {canApply && (
          <button className="button primary" onClick={() => end(true)}>
            Apply
          </button>
        )}
      </div>
    </Modal>
  );
}

function summaryOf({ changeCount, problemCount }: ImportPreview): string {
  if (problemCount > 0)
    return `The file has ${countOf(problemCount, 'problem')}, so nothing is changed. Correct it and import it again.`;
  return changeCount > 0
    ? `${countOf(changeCount, 'value')} will change.`
    : 'The scene already has these values.';
}
