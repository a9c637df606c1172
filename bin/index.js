import { importBuilt } from './built.js';

export const { exitStatus, formatReport, InputError, readResults, run, writeReports } = await importBuilt('index.js');
