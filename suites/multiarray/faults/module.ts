import { withFault } from '../../score/fault.ts';
import sound from '../reference/index.ts';
import { faults } from './faults.ts';

export default withFault(sound, faults);
