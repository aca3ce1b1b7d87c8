import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { DateTime } from '../../shared/types/DateTime';
import { ARROWS } from './arrows';
import { IconButton } from './IconButton';

// Days are midnights in UTC, where none is longer than another.
const DAY_MS = 86_400_000;
const WEEK = [0, 1, 2, 3, 4, 5, 6];
const PAGES: Readonly<Record<string, number>> = { PageUp: -1, PageDown: 1 };

const isoOf = (date: Date): string => date.toISOString().slice(0, 10);
const addDays = (date: Date, days: number): Date => new Date(date.getTime() + days * DAY_MS);
const format = (date: Date, options: Intl.DateTimeFormatOptions): string =>
  date.toLocaleDateString('en-GB', { ...options, timeZone: 'UTC' });

function addMonths(date: Date, months: number): Date {
  const last = new Date(date);
  last.setUTCMonth(date.getUTCMonth() + months + 1, 0);
  return addDays(last, Math.min(date.getUTCDate() - last.getUTCDate(), 0));
}

interface CalendarProps {
  /** Such as 2024-03-09. */
  readonly day: string;
  readonly isMixed: boolean;
  readonly onChoose: (day: string) => void;
}

/** A month, with weeks from Monday. Arrows walk the days, Page Up and Down the months, and with Shift the years. */
export function Calendar({ day, isMixed, onChoose }: CalendarProps): ReactElement {
  const [cursor, setCursor] = useState(() => new Date(day));
  const [today] = useState(() => DateTime.now().toString().slice(0, 10));
  const cursorButton = useRef<HTMLButtonElement>(null);
  const wantsFocus = useRef(true);
  useEffect(() => {
    if (wantsFocus.current) cursorButton.current?.focus();
    wantsFocus.current = false;
  }, [cursor]);

  const moveTo = (date: Date): void => {
    if (date.getUTCFullYear() >= 0 && date.getUTCFullYear() <= 9999) setCursor(date);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [arrow, page] = [ARROWS[event.key], PAGES[event.key] ?? 0];
    if (!arrow && !page) return;
    event.preventDefault();
    wantsFocus.current = true;
    moveTo(
      arrow
        ? addDays(cursor, arrow[0] - 7 * arrow[1])
        : addMonths(cursor, page * (event.shiftKey ? 12 : 1)),
    );
  };
  const turn = (months: number) => (): void => moveTo(addMonths(cursor, months));

  const first = addDays(cursor, 1 - cursor.getUTCDate());
  const monday = addDays(first, -((first.getUTCDay() + 6) % 7));
  const month = format(cursor, { month: 'long', year: 'numeric' });
  return (
    <>
      <div className="gadget-cell">
        <IconButton icon={ChevronsLeft} label="Previous year" onClick={turn(-12)} />
        <IconButton icon={ChevronLeft} label="Previous month" onClick={turn(-1)} />
        <span className="calendar-month" aria-live="polite">
          {month}
        </span>
        <IconButton icon={ChevronRight} label="Next month" onClick={turn(1)} />
        <IconButton icon={ChevronsRight} label="Next year" onClick={turn(12)} />
      </div>
      <div className="calendar" role="grid" aria-label={month} onKeyDown={onKeyDown}>
        <div role="row">
          {WEEK.map((weekday) => (
            <span key={weekday} role="columnheader">
              {format(addDays(monday, weekday), { weekday: 'short' }).slice(0, 2)}
            </span>
          ))}
        </div>
        {WEEK.slice(0, 6).map((week) => (
          <div key={week} role="row">
            {WEEK.map((weekday) => {
              const date = addDays(monday, week * 7 + weekday);
              const isCursor = date.getTime() === cursor.getTime();
              return (
                <button
                  key={weekday}
                  ref={isCursor ? cursorButton : undefined}
                  role="gridcell"
                  tabIndex={isCursor ? 0 : -1}
                  aria-label={format(date, { dateStyle: 'long' })}
                  aria-selected={!isMixed && isoOf(date) === day}
                  aria-current={isoOf(date) === today ? 'date' : undefined}
                  data-outside={date.getUTCMonth() !== cursor.getUTCMonth()}
                  onClick={() => onChoose(isoOf(date))}
                >
                  {date.getUTCDate()}
                </button>
              );
            })}
          </div>
        ))}
      </div>
    </>
  );
}
