import { CircleAlert, CircleCheck, TriangleAlert, X } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import type { Notice } from '../../shared/protocol/appMessages';
import { dismissNotice, isNews, useNotices } from '../connection/notices';
import './Notices.css';

/** Warnings, errors and notices with details to read stay until they are dismissed. */
const INFO_SHOWN_MS = 6000;
const GLYPHS = { info: CircleCheck, warning: TriangleAlert, error: CircleAlert };

export function Notices(): ReactElement {
  const notices = useNotices((store) => store.notices);
  return (
    <div className="notices">
      {notices.map((notice) => (
        <NoticeCard key={notice.text} notice={notice} />
      ))}
    </div>
  );
}

function NoticeCard({ notice }: { readonly notice: Notice }): ReactElement {
  const { severity, text, details } = notice;
  const Glyph = GLYPHS[severity];
  useEffect(() => {
    if (!isNews(notice)) return undefined;
    const timer = setTimeout(() => dismissNotice(notice), INFO_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);

  return (
    <div
      className="popover notice"
      data-severity={severity}
      role={severity === 'error' ? 'alert' : 'status'}
    >
      <Glyph size={15} aria-hidden />
      <div className="notice-text">
        <p>{text}</p>
        {details && (
          <ul>
            {details.map((detail, index) => (
              <li key={index}>{detail}</li>
            ))}
          </ul>
        )}
      </div>
      <button className="icon-button" aria-label="Dismiss" onClick={() => dismissNotice(notice)}>
        <X size={13} aria-hidden />
      </button>
    </div>
  );
}
