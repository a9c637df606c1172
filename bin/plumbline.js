#!/usr/bin/env node
import { importBuilt } from './built.js';

await importBuilt('cli/main.js');
