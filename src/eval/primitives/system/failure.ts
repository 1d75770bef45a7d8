/**
 * What went wrong in an input or output primitive. `kind` is the index of a constructor of
 * `IOErrorType`.
 */
export interface Failure {
  readonly kind: number;
  readonly description: string;
}

const ALREADY_EXISTS = 0;
const NO_SUCH_THING = 1;
const RESOURCE_BUSY = 2;
const RESOURCE_EXHAUSTED = 3;
const ILLEGAL_OPERATION = 5;
const PERMISSION_DENIED = 6;
const UNSATISFIED_CONSTRAINTS = 8;
const OTHER_ERROR = 11;
const INVALID_ARGUMENT = 12;
const INAPPROPRIATE_TYPE = 13;
const HARDWARE_FAULT = 14;
const UNSUPPORTED_OPERATION = 15;
const RESOURCE_VANISHED = 17;

/** POSIX codes with the C library's words, and then the failures that the runtime finds itself. */
const FAILURES = {
  EACCES: [PERMISSION_DENIED, "Permission denied"],
  EBADF: [INVALID_ARGUMENT, "Bad file descriptor"],
  EBUSY: [RESOURCE_BUSY, "Device or resource busy"],
  EEXIST: [ALREADY_EXISTS, "File exists"],
  EFBIG: [PERMISSION_DENIED, "File too large"],
  EINVAL: [INVALID_ARGUMENT, "Invalid argument"],
  EIO: [HARDWARE_FAULT, "Input/output error"],
  EISDIR: [INAPPROPRIATE_TYPE, "Is a directory"],
  ELOOP: [INVALID_ARGUMENT, "Too many levels of symbolic links"],
  EMFILE: [RESOURCE_EXHAUSTED, "Too many open files"],
  ENAMETOOLONG: [INVALID_ARGUMENT, "File name too long"],
  ENOENT: [NO_SUCH_THING, "No such file or directory"],
  ENOSPC: [RESOURCE_EXHAUSTED, "No space left on device"],
  ENOTDIR: [INAPPROPRIATE_TYPE, "Not a directory"],
  ENOTEMPTY: [UNSATISFIED_CONSTRAINTS, "Directory not empty"],
  EPERM: [PERMISSION_DENIED, "Operation not permitted"],
  EPIPE: [RESOURCE_VANISHED, "Broken pipe"],
  EROFS: [PERMISSION_DENIED, "Read-only file system"],
  ESPIPE: [UNSUPPORTED_OPERATION, "Illegal seek"],
  EXDEV: [UNSUPPORTED_OPERATION, "Invalid cross-device link"],
  directory: [INAPPROPRIATE_TYPE, "is a directory"],
  locked: [RESOURCE_BUSY, "file is locked"],
  noFiles: [PERMISSION_DENIED, "this program has no access to files"],
  notSeekable: [ILLEGAL_OPERATION, "handle is not seekable"],
  undecodable: [INVALID_ARGUMENT, "invalid byte sequence"],
  unencodable: [INVALID_ARGUMENT, "invalid character"],
} as const;

type Code = keyof typeof FAILURES;

export function fail(code: Code): never {
  throw Object.assign(new Error(FAILURES[code][1]), { code });
}

export function failureOf(error: unknown): Failure {
  if (!(error instanceof Error)) return { kind: OTHER_ERROR, description: String(error) };
  const code = "code" in error ? String(error.code) : "";
  const [kind, description] = Object.hasOwn(FAILURES, code)
    ? FAILURES[code as Code]
    : [OTHER_ERROR, error.message];
  return { kind, description };
}
