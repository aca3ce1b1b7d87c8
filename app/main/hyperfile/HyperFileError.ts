import { defineEnum, type EnumValue } from '../../shared/lifetime/defineEnum';
import { type ErrorCode, PlinthError } from '../../shared/PlinthError';

export const FILEERROR = defineEnum('FILEERROR', {
  NONE: 0,
  OPEN: -1,
  CLOSE: -2,
  READ: -3,
  WRITE: -4,
  INVALID: -6,
  WRONG_VALUE: -100,
  CHUNK_NUMBER: -102,
  VALUE_NO_CHUNK: -103,
  FILEEND: -104,
  UNKNOWN_VALUE: -105,
});

export type FileError = EnumValue<typeof FILEERROR>;

export class HyperFileError extends PlinthError {
  constructor(
    readonly fileError: FileError,
    code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(code, message, options);
  }
}
