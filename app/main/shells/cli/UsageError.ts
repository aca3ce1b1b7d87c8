/** The call itself is wrong, which is exit code 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
