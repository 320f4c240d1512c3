/** A component that prints the time and then presses its own button, since not every driver reaches into a frame. */
const program = (template: string, body: string) =>
  `import { afterNextRender, Component, effect, signal } from '@angular/core';
@Component({ selector: 'app-root', template: '<button (click)="on.set(true); press()"></button>${template}' })
export class App {
  on = signal(false);
  count = signal(0);
  started = afterNextRender(() => setTimeout(() => {
    console.log(Date.now());
    document.querySelector('button')?.click();
  }));
  ${body}
}`;

/** Programs that never give the thread back, by where they loop. */
export const ENDLESS_PROGRAMS = {
  handler: program('', 'press() { for (;;); }'),
  template: program('@if (on()) { {{ spin() }} }', 'press() {} spin() { while (true); }'),
  effect: program(
    '',
    'press() {} loop = effect(() => { if (this.on()) this.count.set(this.count() + 1); });',
  ),
  'promise chain': program('', 'press() { Promise.resolve().then(() => this.press()); }'),
  recursion: program(
    '',
    'press(depth = 0) { if (depth < 99) { this.press(depth + 1); this.press(depth + 1); } }',
  ),
  'caught overflow': program('', 'press() { try { this.press(); } catch { this.press(); } }'),
};

/** One that ends, and prints what it drew. */
export const FINITE_PROGRAM = program(
  '<p>Soba {{ on() }}</p>',
  'press() { setTimeout(() => console.log(document.body.textContent.trim()), 200); }',
).replace('console.log(Date.now());', '');

/** The longest that an endless program may run. */
export const STOP_LIMIT_MS = 3000;

/** Runs in the page. Has the console note, in `data-changed-at`, when its state last changed. */
export function noteConsoleChanges() {
  const output = document.querySelector<HTMLElement>('[data-testid=console]');
  if (!output) throw new Error('The page has no console');
  new MutationObserver(() => (output.dataset['changedAt'] = String(Date.now()))).observe(output, {
    attributeFilter: ['data-state'],
  });
}

/** Runs in the page. The time from what the program printed first to that change. */
export function timeToStop() {
  const output = document.querySelector<HTMLElement>('[data-testid=console]');
  return Number(output?.dataset['changedAt']) - Number(output?.querySelector('pre')?.textContent);
}
