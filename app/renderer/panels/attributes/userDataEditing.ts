import { createContext } from 'react';

/** The user data of the manager that a row is in, and the way to open its editor. Null inside that editor. */
export const UserDataEditing = createContext<{
  readonly subject: number;
  readonly keys: readonly string[];
  readonly edit: (key: string) => void;
} | null>(null);
