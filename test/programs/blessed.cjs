// A blessed program. Its arguments: the library, and `adapted` to run it through tinfo.
const requireTool = require('node:module').createRequire(require.resolve('../tools/package.json'));

const [library, adapted] = process.argv.slice(2);
const blessed = requireTool(library);
if (adapted) require('tinfo/blessed')(blessed);

const screen = blessed.screen({ smartCSR: true });
screen.on('warning', (message) => console.error(`Error: ${message}`));
const boxed = { parent: screen, border: 'line', width: 38, height: 7 };
blessed.list({ ...boxed, top: 1, label: 'Files', items: ['one', 'twö'], style: { selected: { inverse: true } } });
const log = blessed.log({ ...boxed, top: 1, left: 40, label: 'Log' });
if (library === 'blessed') {
  const contrib = requireTool('blessed-contrib');
  const gauge = contrib.gauge({ ...boxed, parent: undefined, top: 9, label: 'Gauge' });
  const line = contrib.line({ ...boxed, parent: undefined, top: 9, left: 40, height: 12, label: 'Line' });
  for (const widget of [gauge, line]) screen.append(widget);
  gauge.setPercent(40);
  line.setData([{ x: ['a', 'b', 'c'], y: [1, 5, 2] }]);
}
for (let count = 0; count < 9; count++) {
  log.add(`line ${count}`);
  screen.render();
}
screen.key('q', () => process.exit());
// In a frame of its own, as the sign that all else is drawn. The log scrolls a tick late.
setImmediate(() => {
  screen.render();
  blessed.text({ parent: screen, top: 0, content: 'orange', style: { fg: 208 } });
  screen.render();
});
