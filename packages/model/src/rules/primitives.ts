// What rules compile to, and all that a solver knows of them. `Values` is a list of names, or of their numbers.

/** No value of `to` directly follows one of `from`. */
interface ForbiddenSteps<Values> {
  kind: 'forbiddenSteps';
  from: Values;
  to: Values;
  /** Turns `from` round: a value of `to` follows only itself or one of `from`, and never nothing. */
  allBut?: boolean;
}

/** At most `limit` skids in a row share one of `values`. */
interface RunLimit<Values> {
  kind: 'runLimit';
  /** Absent for every value. */
  values?: Values;
  limit: number;
}

/** Each run of one of `values` has at least `limit` skids, unless it is that value's only run. */
interface RunMinimum<Values> {
  kind: 'runMinimum';
  /** Absent for every value. */
  values?: Values;
  limit: number;
}

/** Of any `window` consecutive skids, primer and empty ones included, at most `limit` have one of `values`. */
interface WindowLimit<Values> {
  kind: 'windowLimit';
  values: Values;
  limit: number;
  window: number;
}

export type Primitive<Values = readonly string[]> =
  ForbiddenSteps<Values> | RunLimit<Values> | RunMinimum<Values> | WindowLimit<Values>;
export type PrimitiveKind = Primitive['kind'];

/** A primitive over the numbers of today's values, with the place of its rule among all rules. */
export type NumberedPrimitive<Kind extends PrimitiveKind = PrimitiveKind> = Required<
  Extract<Primitive<Int32Array>, { kind: Kind }>
> & { rule: number };

/** Returns a function that numbers a primitive's values, each once, and leaves out those not in `indexOf`. */
export function numbering(
  indexOf: ReadonlyMap<string, number>,
): (primitive: Primitive, rule: number) => NumberedPrimitive {
  const every = Int32Array.from(indexOf.values());
  const lastListOf = new Int32Array(indexOf.size);
  const values = new Int32Array(indexOf.size);
  let list = 0;
  const numbered = (names: readonly string[]): Int32Array => {
    let count = 0;
    list++;
    for (let place = 0; place < names.length; place++) {
      const value = indexOf.get(names[place]);
      if (value === undefined || lastListOf[value] === list) continue;
      lastListOf[value] = list;
      values[count++] = value;
    }
    return values.slice(0, count);
  };
  return (primitive, rule) => {
    switch (primitive.kind) {
      case 'forbiddenSteps': {
        const { kind, from, to, allBut = false } = primitive;
        return { kind, rule, from: numbered(from), to: numbered(to), allBut };
      }
      case 'windowLimit':
        return { ...primitive, rule, values: numbered(primitive.values) };
      case 'runLimit':
      case 'runMinimum': {
        const { kind, values: names, limit } = primitive;
        return { kind, rule, values: names ? numbered(names) : every, limit };
      }
    }
  };
}
