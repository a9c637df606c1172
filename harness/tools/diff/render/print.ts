import { terminalStyle } from '../../../text/terminal-style.ts';
import { type Block, toMarkdown, toTerminal } from './document.ts';

export interface FormatFlags {
  json?: boolean;
  markdown?: boolean;
}

export function printReport(data: object, blocks: Block[], { json, markdown }: FormatFlags): void {
  if (json) process.stdout.write(`${JSON.stringify(data, null, 2)}\n`);
  else process.stdout.write(markdown ? toMarkdown(blocks) : toTerminal(blocks, terminalStyle(process.stdout)));
}
