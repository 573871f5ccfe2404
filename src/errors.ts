export type ErrorCode = "#VALUE!" | "#N/A" | "#DIV/0!" | "#NUM!" | "#NULL!" | "#REF!" | "#NAME?";

/** A refusal written for the user. `code` is the error that a cell shows. */
export class PhastError extends Error {
  override readonly name = "PhastError";
  readonly code: ErrorCode;

  constructor(message: string, code: ErrorCode = "#VALUE!") {
    // A range can fail at 200,000 positions, and capturing a stack for each would take seconds.
    const engine = Error as { stackTraceLimit?: number };
    const limit = engine.stackTraceLimit;
    engine.stackTraceLimit = 0;
    super(message);
    engine.stackTraceLimit = limit;
    this.code = code;
  }
}

export function refuse(message: string): never {
  throw new PhastError(message);
}

/** The result of `work`, or its refusal as a value. Any other exception is a fault and is not caught. */
export function attempt<T>(work: () => T): T | PhastError {
  try {
    return work();
  } catch (error) {
    if (error instanceof PhastError) return error;
    throw error;
  }
}

const LONGEST_QUOTE = 40;

/** The user's text in quotation marks, cut short so that a message stays readable. */
export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** "a, b or c" */
export function listed(words: readonly string[], conjunction: "and" | "or"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
