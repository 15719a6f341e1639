const REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EBUSY: "another program has it open",
  EEXIST: "a file stands where a folder is needed",
  EISDIR: "it is a folder",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a file stands where a folder is needed",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
};

/** Why a file operation failed, in plain words and without the names of temporary files. */
export function systemReason(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return REASONS[code ?? ""] ?? message;
}
