export type FileErrorCode =
  | 'file_empty'
  | 'file_unsupported'
  | 'file_damaged'
  | 'file_encrypted'
  | 'file_too_large'
  | 'unzipped_too_large'
  | 'too_many_entries'
  | 'too_many_tables'
  | 'too_many_columns'
  | 'row_too_long'
  | 'workbook_too_large'
  | 'no_list'
  | 'no_posts'
  | 'choice_invalid'
  | 'choice_needed';

/** A fault of the file or of a choice, in words for the author. Trying again will not help. */
export class FileError extends Error {
  override readonly name = 'FileError';
  readonly code: FileErrorCode;

  constructor(code: FileErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Blames the file for what a parser threw. A failing disk is not the file's fault, and is passed on. */
export function asDamage(name: string, error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof FileError || 'syscall' in error) return error;
  const message = `${name} is damaged or incomplete (${error.message}). Export or save it again.`;
  return new FileError('file_damaged', message, { cause: error });
}
