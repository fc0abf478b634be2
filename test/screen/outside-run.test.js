// While a full-screen scope is suspended, only what `run` writes is shown.
import { AsyncResource } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { Screen, Session } from '../support/pty.js';
import { open } from '../support/terminals.js';

/** Suspends a scope. `outside` calls a function as one of the program's timers would. */
async function suspended(run, { kind = 'fullscreen', after } = {}) {
  const { term, stream } = open('xterm-256color');
  const screen = new Screen();
  const look = () =>
    term
      .flush()
      .then(() => screen.write(stream.take()))
      .then(() => screen);
  const outside = AsyncResource.bind((action) => action());
  await term[kind](async () => {
    await term.suspend(() => look().then(() => run({ term, stream, look, outside })));
    after?.(await look());
  });
  return look();
}

describe('from outside run', () => {
  it.each(
    Object.entries({
      text: (term) => term.text('frame').print({ bold: true }, 'a\nb').raw('c'),
      'a batch': (term) => term.batch(() => term.put('home').text('frame'), { synchronized: true }),
      'a writer': (term) => term.writer('cup')(1, 2),
      modes: (term) => term.put('civis').mode('mouseDrags').title('mine').tputs('\x1b[4h'),
      'a style': (term) => term.style({ foreground: 'red' }),
      'a pause': (term) => term.tputs('a$<30000/>b').put('flash'),
    }),
  )('%s is dropped, and does not hold up what run writes', (_, draw) =>
    suspended(async ({ term, stream, outside }) => {
      outside(() => draw(term));
      await sleep(1);
      term.text('1').batch(() => [outside(() => draw(term)), term.text('2')]);
      expect(stream.take()).toBe('12');
    }),
  );

  it.each(['scope', 'fullscreen'])('a %s writes nothing, and its modes end with it', async (kind) => {
    await suspended(
      async ({ term, stream, look, outside }) => {
        outside(() => term.mode('bracketedPaste'));
        term.put('smkx');
        await look();
        await outside(() => term[kind](() => term.put('civis').text('frame')));
        expect(stream.take()).toBe('');
      },
      {
        after: ({ emulator, state }) =>
          expect([emulator.modes.bracketedPasteMode, state]).toEqual([
            true,
            { alternate: true, cursorHidden: false, keypad: true },
          ]),
      },
    );
  });

  it('a scope that outlasts the suspension gets its modes, and is told to redraw', async () => {
    let scope;
    const screen = await suspended(
      ({ term, outside }) =>
        outside(() => {
          scope = term.enter({ onResume: () => term.text('redrawn') });
          term.put('civis');
        }),
      {
        after: (screen) => {
          expect([screen.line(0), screen.cursorHidden]).toEqual(['redrawn', true]);
          scope.leave();
        },
      },
    );
    expect(screen.state).toEqual({ alternate: false, cursorHidden: false, keypad: false });
  });

  it('nothing is dropped for an inline scope', () =>
    suspended(({ term, stream, outside }) => expect(outside(() => [term.text('a'), stream.take()][1])).toBe('a'), {
      kind: 'scope',
    }));

  it.each(['scope', 'fullscreen'])('a mode waits for the resume, even if run has its own %s', async (kind) => {
    const screen = await suspended(
      async ({ term, look, outside }) => {
        outside(() => term.mode('mouseDrags'));
        await term[kind](() => outside(() => term.put('civis')));
        const { emulator, cursorHidden } = await look();
        expect([emulator.modes.mouseTrackingMode, cursorHidden]).toEqual(['none', false]);
      },
      {
        after: ({ emulator, cursorHidden }) =>
          expect([emulator.modes.mouseTrackingMode, cursorHidden]).toEqual(['drag', true]),
      },
    );
    expect([screen.emulator.modes.mouseTrackingMode, screen.cursorHidden]).toEqual(['none', false]);
  });

  it('a mode is forgotten if its scope ends before the resume', async () => {
    const { term, stream } = open('xterm-256color');
    const outside = AsyncResource.bind((action) => action());
    const { leave } = term.enter({ fullscreen: true });
    await term.suspend(() => outside(() => [term.put('civis'), leave()]));
    expect(stream.take()).not.toContain('\x1b[?25l');
  });

  it('a style is not the one that print in run returns to', () =>
    suspended(async ({ term, look, outside }) => {
      term.style({ foreground: 'blue' });
      outside(() => term.style({ foreground: 'red' }).style({ foreground: 'green' }));
      term.print({ foreground: 'green' }, 'a').text('b');
      const screen = await look();
      expect([0, 1].map((column) => screen.cell(0, column).getFgColor())).toEqual([2, 4]);
    }));
});

it.concurrent.each([
  ['a listener', 'new Promise((go) => process.stdin.once("data", () => go(term.text("heard"))).resume())'],
  ['a loop', '{ for await (const _ of (await import("tinfo/input")).readInput(term)) return term.text("heard") }'],
])("on a tty, a timer's frames are dropped, and %s in run is shown", async (_, body) => {
  const code = `process.stdin.on("data", () => {}); setInterval(() => term.text("#"), 1);
    const read = async () => ${body};
    await term.suspend(async () => { const done = read(); setTimeout(() => term.text("ask "), 30); await done; term.text(" end") });
    process.exit()`;
  const session = new Session(`$NODE test/programs/fullscreen.js '${code}'`);
  await session.shows('ask ');
  session.child.write('\r');
  await session.ended;
  expect(session.text).toMatch(/^before\nask\s+heard end\s*$/);
});

it('an exit listener can write, although the process ends during the suspension', async () => {
  const code = `process.on("exit", () => term.text("bye")); setTimeout(() => process.exit(), 300); await term.suspend(forever)`;
  const session = new Session(`$NODE test/programs/fullscreen.js '${code}'`);
  await session.ended;
  expect(session.text.trimEnd()).toBe('before\nbye');
});
