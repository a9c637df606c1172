/** Bad usage or a bad input file. The command line prints the message alone and exits with status 2. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
