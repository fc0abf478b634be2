import { ENCODERS, namesOtherCharacterSet, readsUtf8 } from '../base/encoding.js';
import type { NodeStream } from '../base/stream.js';
import type { CapabilityContext } from '../drawing/capability/capability.js';
import { CapabilityTable } from '../drawing/capability/table.js';
import { Tputs } from '../drawing/capability/tputs.js';
import { LineDrawing } from '../drawing/lines.js';
import { Modes } from '../drawing/modes.js';
import { Motion } from '../drawing/motion/motion.js';
import { Links } from '../drawing/strings/links.js';
import { StyledText } from '../drawing/strings/styled-text.js';
import { AttributeCapabilities } from '../drawing/style/attribute-capabilities.js';
import { ColorCapabilities } from '../drawing/style/color-capabilities.js';
import { Pen } from '../drawing/style/pen.js';
import { ControlEscaper } from '../drawing/text/control-escaper.js';
import { TextWriter } from '../drawing/text/text-writer.js';
import { WindowControls } from '../drawing/window-controls.js';
import { type DetectedEmulator, longestStringOf } from '../emulator/environment.js';
import { modeNamed } from '../screen/modes.js';
import { Output } from '../screen/output/output.js';
import { serialLineOf } from '../screen/output/serial.js';
import { ScreenSize } from '../screen/output/size.js';
import type { Driver, Setting } from '../screen/state.js';
import { Padder } from '../terminfo/padding/padder.js';
import { type Context, createContext } from '../terminfo/tparm/parameters.js';
import { emulatorsOf, initialModes } from './additions.js';
import { TerminalDriver } from './driver.js';
import { Features } from './features.js';
import { inputsByScreen } from './inputs.js';
import { checkTerminalOptions } from './options.js';
import type { Setup } from './setup.js';

/** The components of a `Terminal`. Those behind a getter are created on first use. */
export class Parts {
  readonly setup: Setup;
  readonly output: Output;
  readonly driver: Driver;
  /** The capabilities of the stored entry, without additions. */
  readonly capabilities: CapabilityTable;
  readonly text: TextWriter;
  readonly context: Context;
  readonly size: ScreenSize;
  readonly padder: Padder;
  readonly readsUtf8: boolean | undefined;
  readonly #escaper: ControlEscaper;
  readonly #terminal: CapabilityContext;
  readonly #emulators: readonly DetectedEmulator[];
  #tputs: Tputs | undefined;
  #features: Features | undefined;
  #effective: CapabilityTable | undefined;
  #storedAttributes: AttributeCapabilities | undefined;
  #attributes: AttributeCapabilities | undefined;
  #colors: ColorCapabilities | undefined;
  #pen: Pen | undefined;
  #styledText: StyledText | undefined;
  #window: WindowControls | undefined;
  #links: Links | undefined;
  #modes: Modes | undefined;
  #motion: Motion | undefined;
  #lineDrawing: LineDrawing | undefined;

  constructor(setup: Setup) {
    const { entry, stream, env, options, host, isClient, plain } = setup;
    checkTerminalOptions(stream, options);
    const { padding = 'auto', encoding = 'utf8' } = options;
    const { baudRate, hasFlowControl } = serialLineOf(stream, options.baudRate, host);
    this.setup = setup;
    this.padder = new Padder(entry, {
      padding,
      noPadding: env.NCURSES_NO_PADDING !== undefined,
      baudRate,
      hasFlowControl,
    });
    this.output = new Output(stream, host);
    this.driver = new TerminalDriver(this);
    this.context = createContext(ENCODERS[encoding]);
    this.size = new ScreenSize(entry, stream, env, setup.sizeSources, host);
    this.readsUtf8 = readsUtf8(options.encoding, env);
    const readsBytes = !plain && options.encoding === undefined && namesOtherCharacterSet(env);
    this.#escaper = new ControlEscaper(readsBytes, entry.flag('hz'));
    this.text = new TextWriter(this.output.buffer, encoding, this.#escaper, isClient && !plain);
    this.#terminal = {
      output: this.output,
      padder: this.padder,
      context: this.context,
      driver: this.driver,
      inControlString: (text, controls) => this.#escaper.inControlString(text, controls),
      detour: (stream as NodeStream).isTTY ? (...address) => this.motion.detour(...address) : undefined,
    };
    this.capabilities = new CapabilityTable(entry, this.#terminal);
    this.#emulators = emulatorsOf(setup);
    const modesOn = initialModes(setup, this.#emulators);
    if (modesOn.length > 0) this.modes.recordFound(modesOn);
  }

  get tputs(): Tputs {
    this.#tputs ??= new Tputs(this.output, this.padder, this.capabilities.modes);
    return this.#tputs;
  }

  get alternateScreen(): Setting {
    const { capabilities } = this;
    return capabilities.modes.settingOf(modeNamed('alternateScreen'), 'smcup', capabilities.get('smcup').expand());
  }

  get features(): Features {
    const { setup } = this;
    this.#features ??= new Features(setup, this.#emulators, setup.onTty && colorCountOf(setup.onTty));
    return this.#features;
  }

  /** The capabilities with the emulator's features and the user's overrides added. */
  get effective(): CapabilityTable {
    if (this.#effective) return this.#effective;
    const { capabilities } = this.features;
    this.#effective =
      capabilities === this.setup.entry ? this.capabilities : new CapabilityTable(capabilities, this.#terminal);
    return this.#effective;
  }

  /** For `vidputs`, which uses only the stored entry. */
  get storedAttributes(): AttributeCapabilities {
    this.#storedAttributes ??= new AttributeCapabilities(this.capabilities);
    return this.#storedAttributes;
  }

  get attributes(): AttributeCapabilities {
    this.#attributes ??= new AttributeCapabilities(this.effective);
    return this.#attributes;
  }

  get colors(): ColorCapabilities {
    this.#colors ??= new ColorCapabilities(this.effective);
    return this.#colors;
  }

  get pen(): Pen {
    this.#pen ??= new Pen(this.effective, this.attributes, this.colors, this.output, this.driver);
    return this.#pen;
  }

  get styledText(): StyledText {
    this.#styledText ??= new StyledText(this.effective, this.attributes, this.colors, this.#escaper);
    return this.#styledText;
  }

  get window(): WindowControls {
    this.#window ??= new WindowControls(
      this.effective,
      this.features,
      this.output,
      this.driver,
      this.#escaper,
      this.#emulators,
    );
    return this.#window;
  }

  get links(): Links {
    this.#links ??= new Links(this.features.get('links').sent ? longestStringOf(this.#emulators) : -1);
    return this.#links;
  }

  get modes(): Modes {
    this.#modes ??= new Modes(this.features, this.output.tracker, this.driver, this.setup.plain);
    return this.#modes;
  }

  get lineDrawing(): LineDrawing {
    this.#lineDrawing ??= new LineDrawing(this.capabilities, this.output, this.text);
    return this.#lineDrawing;
  }

  dropReports(hadMode: boolean): Promise<void> | undefined {
    return inputsByScreen().get(this.output.screen)?.dropReports(hadMode);
  }

  get motion(): Motion {
    this.#motion ??= new Motion(this.capabilities, this.output, this.size, this.padder);
    return this.#motion;
  }
}

// Outside the class, since bundlers rename a class that refers to itself, and `_Parts` would show in stack traces.
function colorCountOf(setup: Setup): number {
  return new Parts(setup).colors.count;
}
