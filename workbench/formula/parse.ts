import { fail } from "../model/errors";
import type { Grid, Scalar } from "../model/values";
import { perFormula, type Reference, type Token, tokenize } from "./tokens";

export type Node =
  | { kind: "constant"; value: Scalar | Grid }
  | { kind: "reference"; reference: Reference }
  | { kind: "name"; name: string }
  | { kind: "omitted" }
  | { kind: "operator"; symbol: string; left: Node; right: Node }
  | { kind: "call"; name: string; args: Node[] };

/** Loosest first. A sign binds tighter than any of them: -2^2 is 4. */
const PRECEDENCE = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

const operator = (symbol: string, left: Node, right: Node): Node => ({ kind: "operator", symbol, left, right });

class Parser {
  private readonly tokens: Token[];
  private at = 0;

  constructor(private readonly formula: string) {
    this.tokens = tokenize(formula).filter(({ kind }) => kind !== "space");
  }

  whole(): Node {
    const node = this.expression();
    return this.at === this.tokens.length ? node : this.refuse();
  }

  private refuse(): never {
    return fail("InvalidArgument", `the formula does not parse: ${this.formula}`);
  }

  private next(symbols: string[]): string | undefined {
    const token = this.tokens[this.at];
    return token?.kind === "symbol" && symbols.includes(token.text) ? token.text : undefined;
  }

  private take(...symbols: string[]): string | undefined {
    const symbol = this.next(symbols);
    if (symbol) this.at++;
    return symbol;
  }

  private closed<T>(symbol: string, inside: T): T {
    return this.take(symbol) ? inside : this.refuse();
  }

  private list<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }

  private expression(level = 0): Node {
    const symbols = PRECEDENCE[level];
    if (!symbols) return this.signed();
    let node = this.expression(level + 1);
    for (let symbol; (symbol = this.take(...symbols));) node = operator(symbol, node, this.expression(level + 1));
    return node;
  }

  private signed(): Node {
    if (this.take("+")) return this.signed();
    if (this.take("-")) return operator("-", { kind: "constant", value: 0 }, this.signed());
    let node = this.operand();
    while (this.take(":")) node = operator(":", node, this.operand());
    while (this.take("%")) node = operator("/", node, { kind: "constant", value: 100 });
    return node;
  }

  private operand(): Node {
    if (this.take("(")) return this.closed(")", this.expression());
    if (this.take("{")) return this.closed("}", this.array());
    const token = this.tokens[this.at++];
    if (token?.kind === "constant" || token?.kind === "reference") return token;
    if (token?.kind === "name") return { kind: "name", name: token.text.toUpperCase() };
    if (token?.kind !== "function" || !this.take("(")) return this.refuse();
    const argument = (): Node => (this.next([",", ")"]) ? { kind: "omitted" } : this.expression());
    const args = this.next([")"]) ? [] : this.list(",", argument);
    return this.closed(")", { kind: "call", name: token.text.toUpperCase(), args });
  }

  private array(): Node {
    const element = (): Scalar => {
      const isNegative = this.take("-");
      const token = this.tokens[this.at++];
      if (token?.kind !== "constant") return this.refuse();
      if (!isNegative) return token.value;
      return typeof token.value === "number" ? -token.value : this.refuse();
    };
    const rows = this.list(";", () => this.list(",", element));
    return rows.every((row) => row.length === rows[0]?.length) ? { kind: "constant", value: rows } : this.refuse();
  }
}

export const parse = perFormula((formula) => new Parser(formula).whole());
