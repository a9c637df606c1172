import { withFault } from '../../score/fault.ts';
import sound from '../reference/checked.ts';
import { checkedFaults } from './checked.ts';
import type { Functions } from './plant.ts';

export default withFault<Functions>(sound, checkedFaults);
