/** A failure that the user can act on. Its message is the whole report, with no stack trace. */
export class FlockworkError extends Error {
  override name = "FlockworkError";
}

/** A mistake in a file, a flag or an argument. */
export class InputError extends FlockworkError {
  override name = "InputError";
}

const CAUSES: [RegExp, string][] = [
  [/^ENOENT$/, "there is no such file or folder"],
  [/^EISDIR$/, "it is a folder"],
  [/^ENOTDIR$/, "part of its path is not a folder"],
  [/^ENAMETOOLONG$/, "its name is too long"],
  [/^(EACCES|EPERM|EROFS|SQLITE_READONLY|SQLITE_PERM)/, "permission is denied, or it is read-only"],
  [/^SQLITE_CANTOPEN/, "it cannot be opened; its folder may be read-only"],
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, "the disk is full"],
  [/^SQLITE_IOERR/, "the disk refused the operation and may be full"],
  [/^(EBUSY|SQLITE_BUSY)/, "another program has it locked"],
  [/^E[MN]FILE$/, "too many files are open"],
];

export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

/** Why an operation failed, in plain words where the cause is a known one. */
export function causeOf(error: unknown): string {
  const known = CAUSES.find(([code]) => code.test(codeOf(error)));
  return known?.[1] ?? (error instanceof Error ? error.message : String(error));
}
