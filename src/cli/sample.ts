import type { Terminal } from '../terminal/terminal.js';

/** Shows the terminal's abilities, so that a person can hold them against what the entry claims. */
export function drawSample(term: Terminal): void {
  term.text('  ');
  for (const name of ['bold', 'dim', 'sitm', 'smul', 'rev'] as const) term.put(name).text(name).put('sgr0').text(' ');
  term.text('\n');
}
