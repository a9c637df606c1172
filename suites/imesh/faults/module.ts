/** The reference iMesh with the fault that the environment names. */
import { withFault } from '../../score/fault.ts';
import { withLastError } from '../reference/last-error.ts';
import { operations } from '../reference/operations.ts';
import { operationFaults } from './catalogue.ts';
import { lastErrorFaults } from './instance.ts';

export default withFault(withLastError(withFault(operations, operationFaults)), lastErrorFaults);
