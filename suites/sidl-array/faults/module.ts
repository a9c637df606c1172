import { withFault } from '../../score/fault.ts';
import sound from '../reference/index.ts';
import type { Functions } from './plant.ts';
import { silentFaults } from './silent.ts';

export default withFault<Functions>(sound, silentFaults);
