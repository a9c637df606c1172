/** The process that ask-binding.ts starts. */
import { readFileSync, writeSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { bindingOf } from './binding.ts';
import { importModule } from './open-module.ts';

const spec = deserialize(readFileSync(0));
writeSync(3, JSON.stringify(bindingOf(spec, await importModule(String(process.argv[2])))));
process.exit();
