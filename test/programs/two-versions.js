// Opens a scope with each of the packages that its arguments name, in that order. The first is full screen.
const packages = [];
for (const path of process.argv.slice(2)) packages.push(await import(path));
for (const [index, { openTerminal }] of packages.entries()) {
  const term = openTerminal();
  let round = 0;
  const draw = () => term.put('cup', index, 0).text(`copy ${index} round ${round++}.`);
  term.enter({ fullscreen: index === 0, onResume: draw });
  term.put(index === 0 ? 'civis' : 'smkx');
  draw();
}
process.stdin.on('data', () => process.kill(process.pid, 'SIGTERM'));
