// @example race
import {
  animate,
  keyframes,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, signal } from '@angular/core';

const even = keyframes([
  style({ transform: 'translateX(0)' }),
  style({ transform: 'translateX(10em)' }),
  style({ transform: 'translateX(0)' }),
]);

const early = keyframes([
  style({ transform: 'translateX(0)', offset: 0 }),
  style({ transform: 'translateX(10em)', offset: 0.2 }),
  style({ transform: 'translateX(0)', offset: 1 }),
]);

@Component({
  selector: 'app-vans',
  animations: [
    trigger('even', [
      transition(':increment', animate(1000, even)),
    ]),
    trigger('early', [
      transition(':increment', animate(1000, early)),
    ]),
  ],
  template: `
    <button (click)="runs.set(runs() + 1)">Deliver</button>
    <p [@even]="runs()">0.5</p>
    <p [@early]="runs()">0.2</p>
  `,
  styles: `
    p { width: 2em; padding: 0.5em; border-radius: 8px }
    p { background: teal; color: white; text-align: center }
  `,
})
export class Vans {
  runs = signal(0);
}
// @shows Deliver 0.5 0.2

// @example typed
import { keyframes, style } from '@angular/animations';

type Frame = {
  offset: number;
  opacity?: number;
  transform?: string;
};

const frames = (...list: Frame[]) =>
  keyframes(list.map((frame) => style(frame)));

keyframes([style({ opactiy: 0 }), style({ offset: 70 })]);

frames(
  { offset: 0, opactiy: 0 },
// @error 2561 15-22
// @en Object literal may only specify known properties, but 'opactiy' does not exist in type 'Frame'. Did you mean to write 'opacity'?
// @ja オブジェクト リテラルで指定できるのは既知のプロパティのみですが、'opactiy' は型 'Frame' に存在しません。書こうとしたのは 'opacity' ですか?
  { offset: 1, opacity: 1 },
);
frames({ offset: 0, opacity: 0 }, { opacity: 1 });
// @error 2345 34-48
// @en Argument of type '{ opacity: number; }' is not assignable to parameter of type 'Frame'.
// @en   Property 'offset' is missing in type '{ opacity: number; }' but required in type 'Frame'.
// @ja 型 '{ opacity: number; }' の引数を型 'Frame' のパラメーターに割り当てることはできません。
// @ja   プロパティ 'offset' は型 '{ opacity: number; }' にありませんが、型 'Frame' では必須です。
// @related 4
// @en 'offset' is declared here.
// @ja 'offset' はここで宣言されています。
