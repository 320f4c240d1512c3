const QUIET_MS = 2000;
const ACTIONS = ['pointerdown', 'click', 'keydown', 'input'];

let quietAt = 0;

function noteAction(): void {
  quietAt = performance.now() + QUIET_MS;
}

/** Holds background work back until the reader has not clicked or typed for a moment. */
export async function untilQuiet(): Promise<void> {
  // Adding the same listener again changes nothing.
  for (const action of ACTIONS) addEventListener(action, noteAction, true);
  while (performance.now() < quietAt) {
    await new Promise((resolve) => setTimeout(resolve, quietAt - performance.now()));
  }
}
