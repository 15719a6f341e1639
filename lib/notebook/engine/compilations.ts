/** The page's side of the compiler: it remembers what was compiled, and works ahead. */
import { remembering } from "../cells/compiled.js";
import { controlsIn, type Slider } from "../cells/controls.js";
import { Channel, scriptAddress } from "./channel.js";
import type { CompilerService, Diagnosed } from "./compiler/service.js";

export class Compilations {
  readonly compile = remembering((declarations: string, source: string) =>
    this.worker.call("compile", declarations, source),
  );
  readonly parse = remembering((source: string) => this.worker.call("statements", source));
  private channel?: Channel<CompilerService>;
  /** For a source without its sliders' values, the first version of it that compiled. */
  private readonly templates = new Map<string, string>();
  private plan?: readonly string[];

  constructor(private readonly part: string) {}

  get worker(): Channel<CompilerService> {
    return (this.channel ??= new Channel(scriptAddress(this.part)));
  }

  /** The declarations that these cells leave if each that compiles runs to its end. */
  async after(sources: readonly string[], wanted = (): boolean => true): Promise<string> {
    let declarations = "";
    // One at a time, so that a more urgent call never waits for more than one cell.
    for (const source of sources) {
      if (!wanted()) break;
      const compiled = await this.compile(declarations, source);
      if (!compiled.error && !this.templates.has(withoutValues(source))) {
        this.templates.set(withoutValues(source), source);
      }
      declarations = compiled.declarations;
    }
    return declarations;
  }

  /**
   * The cell as it was compiled for other values of the sliders, with its own values written in.
   * The code is what the compiler would give, but a type error that needs these values is missed.
   */
  async withSliders(earlier: readonly string[], source: string): Promise<Diagnosed> {
    const templateOf = (text: string) => this.templates.get(withoutValues(text)) ?? text;
    const compiled = await this.compile(
      await this.after(earlier.map(templateOf)),
      templateOf(source),
    );
    const { script } = compiled;
    const [before, now] = [script?.code ?? "", source].map(slidersIn);
    if (!script || String(before.map(({ name }) => name)) !== String(now.map(({ name }) => name))) {
      return this.compile(await this.after(earlier), source);
    }
    const code = withValues(script.code, (i) => source.slice(now[i].from, now[i].to));
    return { ...compiled, script: { ...script, code } };
  }

  async prepare(sources: readonly string[]): Promise<void> {
    const plan = (this.plan = sources.length > 0 ? [...sources] : [""]);
    await this.after(plan, () => this.plan === plan);
  }

  close(): void {
    this.plan = undefined;
    this.channel?.close();
  }
}

function slidersIn(source: string): Slider[] {
  return controlsIn(source).filter(
    (one): one is Slider => one.kind === "slider" && !Number.isNaN(one.value),
  );
}

function withValues(source: string, valueOf: (index: number) => string): string {
  return slidersIn(source).reduceRight(
    (text, { from, to }, i) => text.slice(0, from) + valueOf(i) + text.slice(to),
    source,
  );
}

const withoutValues = remembering((source: string) => withValues(source, () => "\0"));
