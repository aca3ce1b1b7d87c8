import path from 'node:path';

export function logFileIn(userData: string): string {
  return path.join(userData, 'logs', 'plinth.log');
}
