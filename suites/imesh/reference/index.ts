/** The reference implementation of iMesh 1.4. */
import { withLastError } from './last-error.ts';
import { operations } from './operations.ts';

export default withLastError(operations);
