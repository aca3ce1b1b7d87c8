import { messageOf, PlinthError } from '../../../shared/PlinthError';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large for this disk',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'its name is too long',
  ERR_FS_FILE_TOO_LARGE: 'it is larger than 2 GB',
};

export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string'
    ? error.code
    : undefined;
}

/** A file system error as a cause in plain words, to follow "Cannot open x: ". */
export function fileError(error: unknown): PlinthError {
  if (error instanceof PlinthError) return error;
  const code = systemCodeOf(error) ?? '';
  return new PlinthError(code === 'ENOENT' ? 'not-found' : 'io', CAUSES[code] ?? messageOf(error), {
    cause: error,
  });
}
