// Several Terminals on one screen count as one.
import { PassThrough } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openTerminal, putp, setupterm, tigetstr, tiparm, tputs } from '../../src/index.ts';
import { Screen, Session, until } from '../support/pty.js';
import { sshPair } from '../support/ssh.js';
import { runScript } from '../support/system.js';
import { ENV, open, Recorder } from '../support/terminals.js';

const XTERM = 'xterm-256color';

/** Terminals on one stream, and `look`, which gives xterm.js all that they have sent. */
function onOneScreen(count = 2) {
  const [stream, screen] = [
    new Recorder(),
    new Screen({ rows: 8, windowOptions: { pushTitle: true, popTitle: true } }),
  ];
  const terminals = Array.from(
    { length: count },
    () => open(XTERM, { stream: Object.assign(stream, { rows: 8 }) }).term,
  );
  screen.title = '';
  screen.emulator.onTitleChange((title) => Object.assign(screen, { title }));
  // xterm.js does not keep these, so they are read as xterm's "Control Sequences" describes them.
  const { parser } = screen.emulator;
  screen.extra = { meta: false, margins: false, cursorColor: false, color1: false, color2: false };
  const note = (changes) => !Object.assign(screen.extra, changes);
  for (const final of 'hl') {
    parser.registerCsiHandler({ prefix: '?', final }, ([number]) => {
      const name = { 69: 'margins', 1034: 'meta' }[number];
      return note(name && { [name]: final === 'h' });
    });
  }
  parser.registerOscHandler(4, (data) => note({ [`color${data[0]}`]: data }));
  parser.registerOscHandler(104, () => note({ color1: false, color2: false }));
  parser.registerOscHandler(12, (cursorColor) => note({ cursorColor }));
  parser.registerOscHandler(112, () => note({ cursorColor: false }));
  const look = async () => {
    await terminals[0].flush();
    await screen.write(stream.take());
    return screen;
  };
  return { terminals, stream, look };
}

function modesOf({ emulator, state, buffer, extra }) {
  const { scrollTop, scrollBottom } = emulator._core.buffer;
  const encoding = emulator._core.coreMouseService.activeEncoding;
  return { ...emulator.modes, ...state, ...extra, scrollTop, scrollBottom, encoding, type: buffer.type };
}

function cellsOf(screen) {
  const cells = [];
  for (let row = 0; row < screen.emulator.rows; row++) {
    for (let column = 0; column < screen.line(row).length; column++) {
      const cell = screen.cell(row, column);
      cells.push([row, column, cell.getChars(), cell.getFgColor(), cell.isBold(), cell.isUnderline()].join());
    }
  }
  return cells;
}

/** Calls that set one thing, each with what `modesOf` then gives for it. */
const SWITCHES = [
  [['civis'], { cursorHidden: true }],
  [['cnorm'], { cursorHidden: false }],
  [['smkx'], { keypad: true }],
  [['rmkx'], { keypad: false }],
  [['smir'], { insertMode: true }],
  [['rmir'], { insertMode: false }],
  [['rmam'], { wraparoundMode: false }],
  [['smam'], { wraparoundMode: true }],
  [['BE'], { bracketedPasteMode: true }],
  [['BD'], { bracketedPasteMode: false }],
  [['smm'], { meta: true }],
  [['rmm'], { meta: false }],
  [['smglr', 0, 79], { margins: true }],
  [['mgc'], { margins: false }],
  [['Cs', 'red'], { cursorColor: 'red' }],
  [['Cs', 'blue'], { cursorColor: 'blue' }],
  [['Cr'], { cursorColor: false }],
  [['initc', 1, 1000, 0, 0], { color1: '1;rgb:FF/00/00' }],
  [['initc', 1, 0, 0, 0], { color1: '1;rgb:00/00/00' }],
  [['initc', 2, 0, 1000, 0], { color2: '2;rgb:00/FF/00' }],
  [['oc'], { color1: false, color2: false }],
];
const UNSET = {
  ...Object.fromEntries(SWITCHES.flatMap(([, modes]) => Object.keys(modes).map((name) => [name, false]))),
  wraparoundMode: true,
};

/** What scopes should do to the modes. A level is a scope or a suspension, with the modes that it returns to. */
class Model {
  modes = {};
  levels = [];

  enter() {
    this.levels.push({ before: this.modes });
    return this.levels.at(-1);
  }

  leave(level) {
    const index = this.levels.indexOf(level);
    this.levels.splice(index, 1);
    const above = this.levels[index];
    if (above) above.before = level.before;
    else this.modes = level.before;
    if (!above?.isSuspension) return;
    if (above === this.levels.at(-1)) this.modes = {};
    else this.levels[index + 1].before = {};
  }

  /** Returns the function that resumes. What is set meanwhile counts as set afterwards. */
  suspend() {
    if (this.levels.at(-1).isSuspension) return () => {};
    const level = Object.assign(this.enter(), { isSuspension: true });
    this.modes = {};
    return () => {
      const index = this.levels.indexOf(level);
      this.levels.splice(index, 1);
      for (const each of this.levels.slice(index)) each.before = { ...level.before, ...each.before };
      this.modes = { ...level.before, ...this.modes };
    };
  }
}

describe('a random history', () => {
  const call = (method, ...values) => fc.constantFrom(...values).map((value) => [method, ...[value].flat()]);
  const setting = fc.oneof(
    ...['put', 'tputs'].map((way) => fc.constantFrom(...SWITCHES).map((each) => ['switch', way, ...each])),
    call(
      'mode',
      ...['bracketedPaste', 'focusReports', 'mouseClicks', 'mouseDrags'].flatMap((mode) => [
        [mode, true],
        [mode, false],
      ]),
    ),
  );
  const drawing = fc.oneof(
    { weight: 3, arbitrary: setting },
    call('put', ['XM', 1], ['XM', 0], ['csr', 1, 4]),
    call('style', {}, { foreground: 'red' }, { bold: true }, { foreground: 200, underline: true }),
    call('text', 'a', 'b', 'c'),
    call('tputs', 'p$<1/>q'),
  );
  const { history } = fc.letrec((tie) => ({
    history: fc.array(fc.record({ by: fc.nat(2), step: tie('step') }), { maxLength: 8 }),
    step: fc.oneof(
      { maxDepth: 3 },
      { weight: 5, arbitrary: drawing },
      { weight: 2, arbitrary: fc.tuple(fc.constant('enter'), fc.boolean()) },
      { weight: 2, arbitrary: fc.tuple(fc.constant('leave'), fc.nat(3)) },
      { weight: 3, arbitrary: fc.tuple(fc.constantFrom('batch', 'suspend', 'scope', 'fullscreen'), tie('history')) },
    ),
  }));

  async function play(before, steps, count) {
    const { terminals, look } = onOneScreen(count);
    const [scopes, logs, model] = [[], [], new Model()];
    const callbacksFor = (term) => {
      const index = logs.push('') - 1;
      const log = (sign) => {
        logs[index] += sign;
        term.text(sign);
      };
      return { onRestore: () => log('-'), onResume: () => log('+') };
    };
    const enter = (term, fullscreen) => {
      const [level, { leave }] = [model.enter(), term.enter({ fullscreen, ...callbacksFor(term) })];
      scopes.push({ leave: () => [leave(), model.leave(level)] });
    };
    const act = ({ by, step: [method, ...parameters] }) => {
      const term = terminals[by % count];
      if (method === 'mode' && parameters[0] === 'bracketedPaste')
        model.modes = { ...model.modes, bracketedPasteMode: parameters[1] };
      if (method === 'enter') enter(term, parameters[0]);
      else if (method === 'switch') {
        const [way, call, modes] = parameters;
        if (way === 'put') term.put(...call);
        else term.tputs(term.expand(...call));
        model.modes = { ...model.modes, ...modes };
      }
      // The first scope stays open to the end, since what is set outside any scope is meant to last.
      else if (method === 'leave') scopes.splice(1 + parameters[0], 1)[0]?.leave();
      else if (Array.isArray(parameters[0])) term.batch(() => parameters[0].forEach(act));
      else term[method](...parameters);
    };
    const run = async (list) => {
      for (const each of list) {
        const [method, inner] = each.step;
        const term = terminals[each.by % count];
        if (method === 'suspend') {
          const resume = model.suspend();
          await term.suspend(() => {
            expect(logs.filter((log) => !log.endsWith('-'))).toEqual([]);
            return run(inner);
          });
          resume();
        } else if (method === 'scope' || method === 'fullscreen') {
          const level = model.enter();
          await term[method](() => run(inner), callbacksFor(term));
          model.leave(level);
        } else act(each);
      }
      expect(modesOf(await look())).toMatchObject({ ...UNSET, ...model.modes });
    };
    for (const step of before) act({ by: 0, step });
    const first = modesOf(await look());
    enter(terminals[0], false);
    await run(steps);
    const inside = await look().then((screen) => ({
      cells: cellsOf(screen),
      cursor: screen.cursor,
      modes: modesOf(screen),
    }));
    for (const scope of scopes) scope.leave();
    for (const log of logs) expect(log).toMatch(/^(-\+)*-$/);
    const screen = await look();
    return { logs, first, inside, cells: cellsOf(screen), last: modesOf(screen) };
  }

  it('shows what one Terminal would, and ends in the modes that it began with', async () => {
    const property = fc.asyncProperty(
      fc.array(setting, { maxLength: 3 }),
      history,
      fc.constantFrom(2, 3),
      async (before, steps, count) => {
        const [one, several] = await Promise.all([play(before, steps, 1), play(before, steps, count)]);
        expect(several).toEqual(one);
        expect(several.last).toEqual(several.first);
      },
    );
    await fc.assert(property, { seed: 23, numRuns: Number(process.env.TINFO_RUNS ?? 200) });
  });
});

describe('two Terminals', () => {
  it('write in the order of the calls, and a batch holds the bytes of both', async () => {
    const {
      terminals: [a, b],
      stream,
      look,
    } = onOneScreen();
    a.batch(() => {
      a.style({ foreground: 'red' }).text('A');
      b.style({}).text('B');
    });
    expect(stream.writes).toHaveLength(1);
    b.style({}).text('C');
    const screen = await look();
    expect(screen.line(0)).toBe('ABC');
    expect([0, 1, 2].map((column) => screen.cell(0, column).getFgColor())).toEqual([1, -1, -1]);
  });

  it("wait behind each other's pauses", async () => {
    const {
      terminals: [a, b],
      stream,
    } = onOneScreen();
    a.tputs('1$<20/>2');
    await b.text('3').flush();
    expect(stream.take()).toBe('123');
  });

  it("show the cursor when one's scope ends inside the other's batch", async () => {
    const {
      terminals: [a, b],
      look,
    } = onOneScreen();
    const scope = a.enter();
    b.batch(() => {
      b.put('civis');
      scope.leave();
    });
    expect((await look()).cursorHidden).toBe(false);
  });

  it('mark only the outer of two synchronized batches', () => {
    const stream = new Recorder();
    const [a, b] = [0, 1].map(() => open('foot', { stream }).term);
    a.batch(() => [b.batch(() => b.text('b'), { synchronized: true }), a.text('a')], { synchronized: true });
    expect(stream.take()).toBe('\x1b[?2026hba\x1b[?2026l');
  });
});

describe.concurrent('standard output and standard error', () => {
  const run = (code) =>
    new Session(
      `$NODE test/programs/fullscreen.js 'const errors = (await import("tinfo")).terminalFor(process.stderr); ${code}' scope`,
    );

  it('end a flash when Ctrl-C comes during it', async () => {
    const session = run('errors.put("flash"); process.kill(process.pid, "SIGINT"); await forever()');
    expect(await session.ended).toBe(130);
    expect(session.bytes.match(/(?<=\x1b\[\?5)[hl]/g)).toEqual(['h', 'l']);
  });

  it('keep their order in a batch and behind a pause, each through its own stream', async () => {
    const session = run(`const write = process.stderr.write.bind(process.stderr);
      process.stderr.write = (bytes, done) => write("<" + bytes + ">", done);
      term.batch(() => { term.text(" 1"); errors.text("2").tputs("3$<20/>4"); term.text("5"); errors.text("6") }); term.text("7")`);
    await session.ended;
    expect(session.line(1)).toBe('inside 1<23><4>5<6>7');
  });
});

describe('a scope undoes the modes that', () => {
  const calls = {
    put: (term, ...call) => term.put(...call),
    writer: (term, name, ...parameters) => term.writer(name)(...parameters),
    putp: (_, name, ...parameters) => putp(tiparm(tigetstr(name), ...parameters)),
    'tputs, among other bytes,': (term, ...call) => term.tputs(`\r${term.expand(...call)}\r`),
    'tputs with a callback': (term, ...call) => tputs(term.expand(...call), 1, (byte) => term.raw(Uint8Array.of(byte))),
  };

  it.each(Object.entries(calls))('%s has set, and sets them again after suspend', async (_, send) => {
    const screen = new Screen();
    const term = setupterm(XTERM, { stream: screen.emulator, env: ENV });
    const modes = () => term.flush().then(() => modesOf(screen));
    const before = await modes();
    await term.scope(async () => {
      for (const call of [['smkx'], ['csr', 1, 4], ['civis'], ['XM', 1], ['rmam']]) send(term, ...call);
      const inside = await modes();
      expect(inside).toMatchObject({ keypad: true, scrollBottom: 4, cursorHidden: true, mouseTrackingMode: 'vt200' });
      expect(await term.suspend(modes)).toEqual(before);
      expect(await modes()).toEqual(inside);
    });
    expect(await modes()).toEqual(before);
  });
});

it('keeps a mode on that was on before the scope, whichever call sets it again', async () => {
  const {
    terminals: [term],
    look,
  } = onOneScreen();
  await term
    .mode('bracketedPaste')
    .put('smkx')
    .scope(() => term.put('BE').put('smkx'));
  expect(modesOf(await look())).toMatchObject({ bracketedPasteMode: true, keypad: true });
});

it('shows a cursor that was hidden before the scope to a child, and hides it again', async () => {
  const {
    terminals: [term],
    look,
  } = onOneScreen();
  await term.put('civis').scope(async () => {
    expect((await term.suspend(look)).cursorHidden).toBe(false);
    expect((await look()).cursorHidden).toBe(true);
  });
  expect((await look()).cursorHidden).toBe(true);
});

it('a scope that begins during suspend and outlasts it becomes an inner scope', async () => {
  const {
    terminals: [term],
    look,
  } = onOneScreen();
  await term.fullscreen(async () => {
    const before = modesOf(await term.put('civis').mode('mouseDrags').title('mine').flush().then(look));
    let spinner;
    await term.suspend(() => {
      spinner = term.enter();
      term.put('smir').title('spinning');
    });
    expect(modesOf(await look())).toEqual({ ...before, insertMode: true });
    spinner.leave();
    expect(modesOf(await look())).toEqual(before);
    expect((await look()).title).toBe('mine');
  });
});

it('keeps a cursor hidden that was hidden during suspend, before such a scope began', async () => {
  const {
    terminals: [term],
    look,
  } = onOneScreen();
  await term.scope(async () => {
    const spinner = await term.suspend(() => term.put('civis').enter());
    expect((await look()).cursorHidden).toBe(true);
    spinner.leave();
  });
});

describe('an onResume that throws', () => {
  const boom = new Error('boom');
  const onResume = () => {
    throw boom;
  };

  it.each(['scope', 'fullscreen'])('rejects its own scope, and not the inner %s', async (kind) => {
    const {
      terminals: [term],
    } = onOneScreen();
    let [inner, resumes] = [undefined, 0];
    const outer = term.scope(
      () => {
        inner = term[kind](() => term.suspend(() => 'result'), { onResume: () => resumes++ });
        return new Promise(() => {});
      },
      { onResume },
    );
    await expect(outer).rejects.toBe(boom);
    await expect(inner).resolves.toBe('result');
    expect(resumes).toBe(1);
  });

  it('is an uncaught error in a scope of enter, after the other scopes have had their call', () => {
    const { stdout, stderr } = runScript(`const term = (await import('tinfo')).openTerminal('dumb');
      term.enter({ onResume() { throw new Error('boom') } });
      term.enter({ onResume: () => console.log('told') });
      await term.suspend(() => {});`);
    expect(stdout).toBe('told\n');
    expect(stderr).toContain('Error: boom');
  });
});

it('retains no ended scope while overlapping scopes keep starting and ending', () => {
  const script = `let writes = 0;
    const term = (await import('tinfo')).openTerminal('xterm', { stream: { write: () => writes++ } });
    const ended = [];
    let older = term.enter();
    for (let count = 0; count < 3000; count++) {
      const onResume = () => {};
      const newer = term.enter({ onResume });
      ended.push(new WeakRef(onResume));
      older.leave();
      older = newer;
    }
    await new Promise(setImmediate);
    gc();
    const kept = ended.filter((each) => each.deref()).length;
    writes = 0;
    older.leave();
    console.log(JSON.stringify({ kept, writes }));`;
  // The optimising compiler's background thread can hold on to a closure.
  const flags = ['--expose-gc', '--no-concurrent-recompilation', '--no-concurrent-osr'];
  expect(JSON.parse(runScript(script, { flags }).stdout)).toEqual({ kept: 1, writes: 1 });
});

describe('a scope whose function never returns is released', () => {
  const streams = {
    'when its stream is destroyed': () => {
      const stream = new PassThrough();
      return [stream, () => stream.destroy()];
    },
    'when its stream ends without an event': () => {
      const stream = new PassThrough({ emitClose: false });
      return [stream, () => stream.destroy()];
    },
    'when an ssh client drops': () => sshPair().then(({ channel, socket }) => [channel, () => socket.destroy()]),
  };

  it.each(Object.entries(streams))('%s', async (_, make) => {
    const [stream, end] = await make();
    // Earlier scopes' listeners are removed two turns of the event loop after they end.
    await turn().then(turn).then(turn);
    const before = process.listenerCount('SIGHUP');
    open(XTERM, { stream }).term.fullscreen(() => new Promise(() => {}));
    expect(process.listenerCount('SIGHUP')).toBe(before + 1);
    end();
    await until(() => expect(process.listenerCount('SIGHUP')).toBe(before));
  });
});

it('reads its options and its environment when it is opened', () => {
  const options = { stream: new Recorder(), env: { ...ENV }, color: 'never' };
  const [never, auto] = [openTerminal(XTERM, options), openTerminal(XTERM, { ...options, color: 'auto' })];
  Object.assign(options, { color: 'always', pipe: 'plain' });
  Object.assign(options.env, { COLORTERM: 'truecolor', KITTY_WINDOW_ID: '1' });
  expect(never.colors).toBe(0);
  expect(auto.colors).toBe(256);
  expect(auto.supports('links')).toBe(false);
  never.mode('bracketedPaste');
  expect(options.stream.take()).toBe('\x1b[?2004h');
});
