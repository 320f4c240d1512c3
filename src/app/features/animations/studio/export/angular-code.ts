import { Design } from '../design/design';
import { framesOf } from '../design/frames';
import { angularSteps, TRIGGER } from './angular-steps';
import { indent, literal, objectLiteral } from './literals';

export function angularCode(design: Design): string {
  const { triggerName: name, fromState: from, toState: to } = TRIGGER;
  const { timing, styles } = angularSteps(design);
  const frames = styles.map((frame) => `style(${objectLiteral(frame)}),`);
  const last = `style(${objectLiteral(framesOf(design).at(-1)?.styles ?? {})})`;
  return `import {
  animate,
  type AnimationEvent,
  keyframes,
  state,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, signal } from '@angular/core';

export const ${name} = trigger('${name}', [
  transition('${from} => ${to}', [
    animate(${literal(timing)}, keyframes([
${indent(frames, 3)}
    ])),
  ]),
${indent([`state('${to}', ${last}),`], 1)}
]);

@Component({
  selector: 'app-motion',
  animations: [${name}],
  template: \`
    <div
      [@${name}]="position()"
      (@${name}.start)="onStart($event)"
      (@${name}.done)="onDone($event)"
    >
      <ng-content />
    </div>
  \`,
})
export class Motion {
  readonly position = signal<'${from}' | '${to}'>('${from}');

  play(): void {
    this.position.set('${to}');
  }

  rewind(): void {
    this.position.set('${from}');
  }

  onStart(event: AnimationEvent): void {
    console.log('start', event.toState, event.totalTime);
  }

  onDone(event: AnimationEvent): void {
    console.log('done', event.toState, event.totalTime);
  }
}
`;
}
