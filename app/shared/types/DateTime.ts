import { defineDataType, expected } from '../data/DataType';
import { floatsLayout } from '../data/rawLayouts';
import { DATETIME_DATA } from '../description/descriptionIds';
import { PlinthError } from '../PlinthError';

const DATE = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:$|t|,?\s+)/;
const TIME = /^(\d\d?)(?::(\d\d)(?::(\d\d))?)?\s*(am|pm)?$/;

/**
 * An immutable date and time of day as a wall clock shows them, with no time zone. Months and days count from 1.
 * @mustUse
 */
export class DateTime {
  static readonly DEFAULT = new DateTime(2000, 1, 1);

  constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
    readonly hour = 0,
    readonly minute = 0,
    readonly second = 0,
  ) {
    const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    const days = month === 2 ? 28 + Number(isLeap) : 30 + Number(![4, 6, 9, 11].includes(month));
    const ranges = [
      ['year', 0, 9999],
      ['month', 1, 12],
      ['day', 1, days],
      ['hour', 0, 23],
      ['minute', 0, 59],
      ['second', 0, 59],
    ] as const;
    for (const [field, min, max] of ranges) {
      const value = this[field];
      if (Number.isInteger(value) && value >= min && value <= max) continue;
      throw new PlinthError(
        'invalid-argument',
        `The ${field} must be a whole number from ${min} to ${max}, not ${value}`,
      );
    }
  }

  static now(): DateTime {
    return DateTime.fromDate(new Date());
  }

  /** As this machine's clock shows that moment. */
  static fromDate(date: Date): DateTime {
    return new DateTime(
      date.getFullYear(),
      date.getMonth() + 1,
      date.getDate(),
      date.getHours(),
      date.getMinutes(),
      date.getSeconds(),
    );
  }

  /** Reads `2024-03-09 14:30`, `2024/3/9` or `2:30 pm`. A part that is left out comes from `base`. */
  static parse(text: string, base = DateTime.DEFAULT): DateTime {
    const typed = text.normalize('NFKC').trim().toLowerCase();
    const date = DATE.exec(typed);
    const rest = typed.slice(date?.[0].length ?? 0);
    const [, hours, minutes, seconds = 0, half] = TIME.exec(rest) ?? [];
    const hasTime = half ? Number(hours) <= 12 : minutes !== undefined;
    if (!hasTime && (!date || rest !== '')) {
      throw new PlinthError(
        'invalid-argument',
        `"${text}" is not a date or time such as 2024-03-09 14:30`,
      );
    }
    const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : hours;
    const day = date?.slice(1) ?? base.toArray().slice(0, 3);
    const time = hasTime ? [hour, minutes ?? 0, seconds] : base.toArray().slice(3);
    return fromArray([...day, ...time].map(Number));
  }

  toArray(): number[] {
    return [this.year, this.month, this.day, this.hour, this.minute, this.second];
  }

  equals(other: DateTime): boolean {
    return this.toString() === other.toString();
  }

  /** ISO 8601: `2024-03-09T14:30:00`. */
  toString(): string {
    const parts = this.toArray().map((part, index) => String(part).padStart(index ? 2 : 4, '0'));
    return `${parts.slice(0, 3).join('-')}T${parts.slice(3).join(':')}`;
  }
}

function fromArray([year = 0, month = 0, day = 0, ...time]: readonly number[]): DateTime {
  return new DateTime(year, month, day, ...time);
}

export const dateTimeType = defineDataType<DateTime>({
  id: DATETIME_DATA,
  name: 'org.plinth.datetime',
  mayLink: false,
  raw: floatsLayout(6, (value) => value.toArray(), fromArray),
  getDefault: () => DateTime.DEFAULT,
  toText: (value) => value.toString().replace('T', ' '),
  write: (value) => value.toString(),
  read: (plain) => (typeof plain === 'string' ? DateTime.parse(plain) : expected('a date')),
});
