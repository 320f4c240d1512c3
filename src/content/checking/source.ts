// These are about how the answer is written. The grader reads each call, so its arguments are literals.

/** The declaration `name`, or one that it refers to, contains this keyword, operator or name. */
export function uses(_name: string, _word: string): void {
  // The grader does the checking.
}

/** The answer, or its declaration `name`, does without this keyword, operator or name. */
export function avoids(_word: string, _name?: string): void {
  // The grader does the checking.
}

/** The answer has this keyword, operator or name no more often than `count`. */
export function atMost(_count: number, _word: string): void {
  // The grader does the checking.
}

/** The variable or property `name` has a type annotation, or the function `name` a return type. */
export function annotated(_name: string): void {
  // The grader does the checking.
}

/** The declaration or file `name` is as in the starter, apart from layout and comments. */
export function unchanged(_name: string): void {
  // The grader does the checking.
}
