/**
 * Follows a notebook from top to bottom, and works out which places each statement may read and
 * write. A place is a variable, or stands for all the objects that one statement makes.
 */
import type { Effect, Statement } from "./statement.js";

export interface Access {
  reads: Set<string>;
  writes: Set<string>;
  /** Nothing can be said of it. */
  isUnknown: boolean;
}

/** An effect, with the place of the variable that it names. */
type Bound = Effect & { place: string };

/** All the objects that one statement makes. */
interface Made {
  place: string;
  /** What they may refer to. */
  holds: Set<Made>;
  /** What the functions among them may do. */
  code: Bound[];
  /** One of them changes as it is used. */
  hasState: boolean;
  /** A function that has only been called has no alias by which to change it. */
  isOutOfReach: boolean;
  isImport: boolean;
}

interface Variable {
  /** Its value is one of these, or something that they hold. */
  values: Set<Made>;
  /** Its value is one of these, and no alias of anything older. */
  isNew: boolean;
}

/**
 * tslab gives a top-level name two variables. Its own cell uses a private one, and all other cells
 * use a shared one, which a later declaration overwrites even for the functions made before it.
 */
export class Accesses {
  private readonly variables = new Map<string, Variable>();
  private readonly declared = new Set<string>();

  /** `key` tells the cell from all others. One that may fail may leave any variable as it was. */
  ofCell(key: string, statements: Statement[], mayFail: boolean): Access[] {
    const own = new Set(statements.flatMap(({ declares }) => declares));
    for (const name of own) this.declared.add(name);
    const placeOf = (name = "") => (own.has(name) ? `${key} ${name}` : name);
    const steps = statements.map((statement, index) => {
      const effects = statement.effects.map((effect) => ({
        ...effect,
        place: placeOf(effect.name),
      }));
      const isImport = statement.kind === "import";
      const made: Made = {
        place: `${key} #${index}`,
        holds: new Set(),
        code: effects.filter(({ later }) => later),
        hasState: false,
        isOutOfReach: statement.kind === "function",
        isImport,
      };
      // Functions are hoisted.
      for (const name of statement.kind === "function" ? statement.declares : []) {
        this.variable(placeOf(name)).values.add(made);
      }
      return { statement, effects, made };
    });

    return steps.map(({ statement: { kind, declares }, effects, made }) => {
      const runs = !["import", "type", "function"].includes(kind);
      const access = runs ? this.perform(effects, made) : this.mention(effects);
      access.writes.add(made.place);
      for (const name of declares) {
        // A type and a value can share a name, so neither hides the other.
        access.writes.add(`${kind === "type" ? "type " : ""}${name}`).add(placeOf(name));
        if (kind === "type") continue;
        const [local, shared] = [placeOf(name), name].map((place) => this.variable(place));
        if (kind !== "primitive") local.values.add(made);
        local.isNew = kind === "new object" || kind === "function";
        const former = mayFail ? shared.values : [];
        shared.isNew = local.isNew && (!mayFail || shared.isNew);
        shared.values = new Set([...local.values, ...former]);
      }
      if (mayFail) for (const place of access.writes) access.reads.add(place);
      return access;
    });
  }

  /** Code that does not run still needs the declarations of its names, to compile. */
  private mention(effects: Bound[]): Access {
    const named = effects.filter(({ name }) => name !== undefined);
    const reads = new Set(named.flatMap(({ name, place }) => [place, `type ${name}`]));
    return { reads, writes: new Set(), isUnknown: false };
  }

  /** Any function that a statement can reach may be called by it. */
  private perform(own: Bound[], made: Made): Access {
    const { reached, effects } = this.reach(own);
    const access = this.mention(effects);
    const change = (targets: Iterable<Made>): void => {
      for (const target of targets) {
        if (target.isOutOfReach) continue;
        access.writes.add(target.place);
        target.holds.add(made);
      }
    };
    const changeable = (all: Set<Made>) => [...all].filter(({ isImport }) => !isImport);
    for (const { kind, place } of effects) {
      if (kind !== "reads") continue;
      for (const value of this.variable(place).values) value.isOutOfReach = false;
    }
    for (const one of reached) {
      access.reads.add(one.place);
      // What a mere call leaves behind cannot be the function, but only those within it.
      if (one.isOutOfReach) made.code.push(...one.code.filter(({ later }) => later === 2));
      else made.holds.add(one);
    }

    // These come first, since a loop may go on to change the object that it has just assigned.
    for (const { place, name } of effects.filter(({ kind }) => kind === "assigns")) {
      // The shared variable follows the private one.
      for (const target of [place, name!]) {
        access.reads.add(target);
        access.writes.add(target);
        this.variable(target).values.add(made);
        this.variable(target).isNew = false;
      }
    }
    change([...reached].filter(({ hasState }) => hasState));
    for (const effect of effects) {
      const { kind, name, place } = effect;
      const { values, isNew } = this.variable(place);
      const isModule = values.size > 0 && [...values].every(({ isImport }) => isImport);
      if (kind === "changes" || (kind === "calls changing method" && !isModule)) {
        change(isNew ? values : [...values, ...changeable(this.reach([effect]).reached)]);
      } else if (kind === "changes inside") {
        // The statement may itself have put there anything that it can reach.
        change([...values, ...changeable(reached)]);
      } else if (kind === "changes anything") change(changeable(reached));
      else if (kind === "calls unknown method" && !isModule) {
        change(changeable(reached));
        made.hasState = true;
      } else if (kind === "makes state") made.hasState = true;
      else if (kind === "unknown" || (kind === "global" && !this.declared.has(name!))) {
        access.isUnknown = true;
      }
    }
    return access;
  }

  /** The objects to which these effects lead, and the effects of their functions in turn. */
  private reach(start: Bound[]): { reached: Set<Made>; effects: Bound[] } {
    const reached = new Set<Made>();
    const effects = new Set(start);
    const visit = (made: Made): void => {
      if (reached.has(made)) return;
      reached.add(made);
      for (const effect of made.code) effects.add(effect);
      made.holds.forEach(visit);
    };
    // A set's loop also visits what is added during it.
    for (const { kind, place } of effects) {
      if (kind !== "mentions") this.variable(place).values.forEach(visit);
    }
    return { reached, effects: [...effects] };
  }

  private variable(place: string): Variable {
    if (!this.variables.has(place)) this.variables.set(place, { values: new Set(), isNew: true });
    return this.variables.get(place)!;
  }
}
