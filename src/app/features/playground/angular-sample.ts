import { Program } from '../../compiler/program';

/** A small component to start from. */
export const ANGULAR_SAMPLE: Program = {
  options: {},
  code: `import { Component, computed, signal } from '@angular/core';

@Component({
  selector: 'app-order',
  template: \`
    <h2>Soba × {{ servings() }}</h2>
    <p>¥{{ total() }}</p>
    <button (click)="add()">+1</button>
  \`,
})
export class Order {
  readonly servings = signal(1);
  readonly total = computed(() => this.servings() * 900);

  add(): void {
    this.servings.update((count) => count + 1);
  }
}
`,
};
