import { Program } from '../../../../compiler/program';
import { Design } from '../design/design';
import { angularCode } from './angular-code';

/** A design's Angular code, with a page that gives it something to move and buttons to play it. */
export function angularProgram(design: Design, labels: { play: string; rewind: string }): Program {
  return {
    options: {},
    code: `// @filename: motion.ts
${angularCode(design)}
// @filename: app.ts
import { Component } from '@angular/core';
import { Motion } from './motion';

@Component({
  selector: 'app-root',
  imports: [Motion],
  template: \`
    <button (click)="motion.play()">${labels.play}</button>
    <button (click)="motion.rewind()">${labels.rewind}</button>
    <app-motion #motion><p>型</p></app-motion>
  \`,
  styles: \`
    button { margin-inline-end: 0.5rem }
    app-motion { display: block; width: 5rem; margin: 3rem auto }
    p { margin: 0; font-size: 2rem; line-height: 5rem; text-align: center; color: white; background: #3b4a9c }
  \`,
})
export class App {}
`,
  };
}
