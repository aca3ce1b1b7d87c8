import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { PlinthError } from '../../../shared/PlinthError';

/** `\\host\share`, with either slash, also in Windows' long form `\\?\UNC\host\share`. */
const HOST = /^[\\/]{2}(?![?.][\\/][a-z]:)(?:[?.][\\/]unc[\\/])?([^\\/]+)/i;

const trusted = new Set<string>();

function hostOf(filePath: string): string | undefined {
  return HOST.exec(filePath)?.[1]?.toLowerCase();
}

/** The user has named this file, so a scene's links to the same machine may be followed from now on. */
export function trustHostOf(filePath: string): void {
  const host = hostOf(filePath);
  if (host !== undefined) trusted.add(host);
}

/** Even a look at a share makes Windows sign in to it, and a scene's links may come from anybody. */
function mayFollowLink(filePath: string): boolean {
  const host = hostOf(filePath);
  return host === undefined || trusted.has(host);
}

export function checkLink(filePath: string): void {
  if (!mayFollowLink(filePath))
    throw new PlinthError(
      'io',
      'it is on a network share, which Plinth reads only once you have opened or chosen a file there',
    );
}

/** Null for a file that is missing, or on a share that may not be looked at. */
export async function statLink(filePath: string): Promise<Stats | null> {
  return mayFollowLink(filePath) ? stat(filePath).catch(() => null) : null;
}
