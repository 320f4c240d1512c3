import { Type } from '@angular/core';
import { start as startDemo } from '../../../course/demo/frame/start';
import { Transpile, TRANSPILE, Transpiled } from '../demo/transpile';

/** The compiler cannot run in the preview's frame, so `TranspilerHost` answers from the page. */
const askPage: Transpile = (source) =>
  new Promise((resolve, reject) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<Transpiled | undefined>) => {
      port1.close();
      if (data) resolve(data);
      else reject(new Error('The compiler did not answer.'));
    };
    parent.postMessage(source, '*', [port2]);
  });

/** Runs the explorer on a page of its own. */
export function start(component: Type<unknown>): Promise<void> {
  return startDemo(component, { providers: [{ provide: TRANSPILE, useValue: askPage }] });
}
