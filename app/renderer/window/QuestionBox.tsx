import type { ReactElement } from 'react';
import { useApp } from '../connection/appStore';
import { Modal } from './Modal';

/** The newest open question. */
export function QuestionBox(): ReactElement | null {
  const question = useApp((app) => app.questions.at(-1));
  if (!question) return null;
  return (
    <Modal key={question.title} title={question.title} onCancel={() => question.answer(null)}>
      <p>{question.text}</p>
      <div className="modal-buttons">
        {question.buttons.map((label, index) => (
          <button
            key={label}
            className={index === 0 ? 'button primary' : 'button'}
            onClick={() => question.answer(index)}
          >
            {label}
          </button>
        ))}
      </div>
    </Modal>
  );
}
