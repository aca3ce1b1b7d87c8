import { type ReactElement, useEffect, useState } from 'react';
import * as bfm from '../../../shared/protocol/objectMessages';
import { reportError } from '../../connection/notices';
import { Modal } from '../../window/Modal';
import { objectsChannel } from './objectStore';
import './BatchRename.css';

const CASES = [
  ['keep', 'Keep'],
  ['lower', 'lower'],
  ['upper', 'UPPER'],
  ['title', 'Title'],
] as const;
const UNCHANGED: bfm.RenameRule = {
  find: '',
  replace: '',
  matchCase: false,
  pattern: '{name}',
  start: 1,
  letterCase: 'keep',
};

export function BatchRename({ onClose }: { readonly onClose: () => void }): ReactElement {
  const [rule, setRule] = useState(UNCHANGED);
  const [start, setStart] = useState(String(UNCHANGED.start));
  const [preview, setPreview] = useState<bfm.RenamePreview | null>(null);
  const change = (part: Partial<bfm.RenameRule>): void => setRule({ ...rule, ...part });
  useEffect(() => {
    objectsChannel.call(bfm.BFM_BATCH_PREVIEW, { rule }).then(setPreview, reportError);
  }, [rule]);

  const textField = (
    label: string,
    value: string,
    onChange: (text: string) => void,
  ): ReactElement => (
    <label className="batch-setting">
      <span>{label}</span>
      <span className="field">
        <input
          spellCheck={false}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      </span>
    </label>
  );
  return (
    <Modal title="Batch Rename" className="batch-rename" onCancel={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          objectsChannel.call(bfm.BFM_BATCH_RENAME, { rule }).then(onClose, reportError);
        }}
      >
        {textField('Find', rule.find, (find) => change({ find }))}
        {textField('Replace with', rule.replace, (replace) => change({ replace }))}
        {textField('Pattern', rule.pattern, (pattern) => change({ pattern }))}
        {textField('Count from', start, (text) => {
          const digits = text.normalize('NFKC').replace(/\D/g, '').slice(0, 9);
          setStart(digits);
          change({ start: Number(digits) });
        })}
        <p className="batch-help">
          {'{name} is the old name. {n} counts, and {nnn} counts as 001.'}
        </p>
        <div className="batch-setting" role="group" aria-label="Letter case">
          <span>Letter case</span>
          {CASES.map(([letterCase, label]) => (
            <button
              key={label}
              type="button"
              className="button"
              aria-pressed={rule.letterCase === letterCase}
              onClick={() => change({ letterCase })}
            >
              {label}
            </button>
          ))}
          <button
            type="button"
            className="button batch-match"
            aria-pressed={rule.matchCase}
            onClick={() => change({ matchCase: !rule.matchCase })}
          >
            Find by case
          </button>
        </div>
        <ul className="batch-preview" aria-label="Preview" tabIndex={0}>
          {preview?.first.map(({ from, to }, index) => (
            <li key={index} data-changed={from !== to}>
              <span className="ellipsis">{from}</span>
              <span className="ellipsis">{to}</span>
            </li>
          ))}
        </ul>
        <div className="modal-buttons">
          <span role="status">
            {preview &&
              `${preview.changed.toLocaleString()} of ${preview.total.toLocaleString()} will change`}
          </span>
          <button className="button primary">Rename</button>
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
        </div>
      </form>
    </Modal>
  );
}
