/**
 * Upstream fault: an error's stack gives lines of the compiled code, not of the cell. tslab compiles
 * in two passes, so both are made to write source maps, which are then composed.
 */
import { adjustCompiler } from "./compiler-host.js";
import { converters, ts, type Lines } from "./tslab.js";

interface Mapping {
  generatedLine: number;
  generatedCharacter: number;
  sourceLine: number;
  sourceCharacter: number;
}

const INLINE_MAP = /\/\/# sourceMappingURL=data:[^,\n]*,(\S*)\s*$/;

export function keepSourceLines(): void {
  adjustCompiler(({ options }) => (options.inlineSourceMap = true));

  // The second pass, to CommonJS. The cell is the last thing that goes through it.
  let texts: [first: string, second: string] = ["", ""];
  const { transpileModule } = ts;
  ts.transpileModule = (input, options) => {
    const compilerOptions = { ...options.compilerOptions, inlineSourceMap: true };
    const result = transpileModule(input.replace(INLINE_MAP, ""), { ...options, compilerOptions });
    texts = [input, result.outputText];
    return { ...result, outputText: result.outputText.replace(INLINE_MAP, "") };
  };

  const create = converters.createConverter;
  converters.createConverter = (options) => {
    const converter = create(options);
    return {
      ...converter,
      convert(declarations, source) {
        const converted = converter.convert(declarations, source);
        return converted.output ? { ...converted, lines: compose(...texts) } : converted;
      },
    };
  };
}

function compose(first: string, second: string): Lines {
  const toCell = mappingsByLine(first);
  return mappingsByLine(second).map((mappings) =>
    mappings.flatMap(({ generatedCharacter, sourceLine, sourceCharacter }) => {
      const earlier = toCell[sourceLine] ?? [];
      const found = earlier.findLast((m) => m.generatedCharacter <= sourceCharacter) ?? earlier[0];
      // Maps count from 0, but tslab puts a line of its own above the cell.
      return found ? [[generatedCharacter + 1, found.sourceLine] as const] : [];
    }),
  );
}

function mappingsByLine(compiled: string): Mapping[][] {
  const map = INLINE_MAP.exec(compiled)?.[1];
  const mappings: string = map ? JSON.parse(atob(map)).mappings : "";
  const { decodeMappings } = ts as unknown as { decodeMappings(text: string): Iterable<Mapping> };
  const lines = mappings.split(";").map((): Mapping[] => []);
  for (const mapping of decodeMappings(mappings)) lines[mapping.generatedLine].push(mapping);
  return lines;
}
