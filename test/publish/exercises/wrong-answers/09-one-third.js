export default {
  multiplier: [
    { mistake: "a negative λ", edit: ["[0, Infinity]", "[-Infinity, Infinity]"], says: "negative" },
    {
      mistake: "no limit from above",
      edit: ["lower <= upper ? lower : null", "lower"],
      says: "above",
    },
    {
      mistake: "a strict inequality",
      edit: ["lower <= upper", "lower < upper"],
      says: "exactly 0",
    },
    { mistake: "the last bound", edit: ["Math.max(lower,", "Math.max(0,"], says: "every" },
    { mistake: "no care where g is 0", edit: ["g[i] === 0 && fi < 0", "false"], says: "g is 0" },
    { mistake: "f must be 0 where g is", edit: ["fi < 0", "fi !== 0"] },
    { mistake: "f must be positive where g is 0", edit: ["fi < 0", "fi <= 0"] },
    { mistake: "the last bound from above", edit: ["Math.min(upper, fi / g[i])", "fi / g[i]"] },
    {
      mistake: "a bound from above only for positive f",
      edit: ["g[i] > 0)", "g[i] > 0 && fi > 0)"],
    },
    { mistake: "1000 for no bound", edit: ["[0, Infinity]", "[0, 1000]"] },
    {
      mistake: "a search in steps of 1/64",
      body: `for (let λ = 0; λ <= 100; λ += 1 / 64) if (f.every((fi, i) => fi >= λ * g[i])) return λ;
        return null;`,
    },
    { mistake: "three coefficients at most", edit: ["f.entries()", "f.slice(0, 3).entries()"] },
    {
      right: "the least candidate that works",
      body: `const candidates = [0, ...f.map((fi, i) => fi / g[i])].filter((λ) => λ >= 0 && λ < Infinity);
        return candidates.sort((a, b) => a - b).find((λ) => f.every((fi, i) => fi - λ * g[i] >= 0)) ?? null;`,
    },
    {
      right: "the largest bound from below, then a test with a tolerance",
      body: `const λ = Math.max(0, ...g.map((gi, i) => (gi < 0 ? f[i] / gi : 0)));
        return f.some((fi, i) => fi - λ * g[i] < -1e-12) ? null : λ;`,
    },
  ],
  "largest-percentage": [
    {
      mistake: "undecided taken for a proof",
      edit: ['=== "holds"', '!== "fails"'],
      says: "no proof",
    },
    { mistake: "γ = 1 never tried", edit: ["[0, 101]", "[0, 100]"], says: "γ = 1" },
    { mistake: "1/100 taken for granted", edit: ["[0, 101]", "[1, 101]"], says: "Nothing" },
    {
      mistake: "one question for each n",
      body: 'let n = 0; while (n < 100 && ask(`${n + 1}/100`) === "holds") n++; return n;',
      says: "ninth",
    },
    { mistake: "a question about γ above 1", edit: ["[0, 101]", "[0, 128]"], says: "above 1" },
    {
      mistake: "two less than the last that does not fail",
      body: `let [good, bad] = [0, 101];
        while (bad - good > 1) {
          const n = (good + bad) >> 1;
          if (ask(n + "/100") === "fails") bad = n;
          else good = n;
        }
        return good === 100 && ask("1") === "holds" ? 100 : good - 2;`,
    },
    {
      mistake: "a stop at the first undecided",
      edit: [
        'if (ask(`${middle}/100`) === "holds") good = middle;',
        `const verdict = ask(middle + "/100");
        if (verdict === "undecided" && middle < 90) return good;
        if (verdict === "holds") good = middle;`,
      ],
    },
    {
      mistake: "both ends asked first",
      edit: [
        "let [good, bad] = [0, 101];",
        `if (ask("1") === "holds") return 100;
        if (ask("1/100") !== "holds") return 0;
        let [good, bad] = [1, 100];`,
      ],
      says: "ninth",
    },
    {
      mistake: "a refusal to answer is ignored",
      body: `let n = 0;
        for (let k = 100; k > 0 && n === 0; k--) {
          try { if (ask(k + "/100") === "holds") n = k; } catch { return Math.min(k, 0); }
        }
        return n;`,
      says: "ninth",
    },
    {
      right: "binary digits, and decimals for γ",
      body: `let n = 0;
        for (let bit = 64; bit >= 1; bit /= 2) if (n + bit <= 100 && ask(((n + bit) / 100).toFixed(2)) === "holds") n += bit;
        return n;`,
    },
    {
      right: "γ = 1 asked first",
      edit: [
        "let [good, bad] = [0, 101];",
        `if (ask("1") === "holds") return 100;
        let [good, bad] = [0, 100];`,
      ],
    },
  ],
};
