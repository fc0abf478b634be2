import { expect } from 'vitest';
import { featureRows } from '../../src/cli/commands/doctor.ts';
import { FEATURE_NAMES } from '../../src/drawing/supports.ts';
import { installedEntries, itWith } from '../support/system.js';
import { open } from '../support/terminals.js';

itWith('ncurses-term').each([
  {},
  { VTE_VERSION: '7006', FORCE_HYPERLINK: '0' },
  { FORCE_COLOR: '3', FORCE_HYPERLINK: '1' },
])('doctor agrees with `supports` and `colors` for every installed entry, with %j', (env) => {
  const disagreements = [];
  for (const { directory, name } of installedEntries()) {
    const { term } = open(name, { env: { ...env, TERMINFO: directory } });
    const rows = new Map(featureRows(term));
    const expected = [
      ...FEATURE_NAMES.map((each) => [each, term.supports(each)]),
      ['24-bit colour', term.colors > 256],
    ];
    for (const [label, yes] of expected)
      if (rows.get(label).startsWith('yes') !== yes) disagreements.push(`${name}: ${label}: ${rows.get(label)}`);
  }
  expect(disagreements).toEqual([]);
  expect(installedEntries()).not.toHaveLength(0);
});
