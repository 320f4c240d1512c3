import { ChangeDetectionStrategy, Component, inject, Injector } from '@angular/core';
import { parseTarget } from '../../compiler/options';
import { isRecord } from '../../core/guards';
import { Transpile, TRANSPILE } from './demo/transpile';
import { TranspilerExplorer } from './demo/transpiler-explorer';

function loadOnFirstUse(): Transpile {
  const injector = inject(Injector);
  return async (source) =>
    (await import('./transpile-with-compiler')).transpileWithCompiler(injector, source);
}

/** Lends the compiler to the demo, and to the reader's version of it, which asks from its frame. */
@Component({
  selector: 'kata-transpiler-host',
  imports: [TranspilerExplorer],
  providers: [{ provide: TRANSPILE, useFactory: loadOnFirstUse }],
  template: '<kata-transpiler-explorer />',
  host: { '(window:message)': 'answer($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TranspilerHost {
  private readonly transpile = inject(TRANSPILE);

  protected async answer({ source, data, ports: [port] }: MessageEvent<unknown>): Promise<void> {
    const frames = [...document.querySelectorAll<HTMLIFrameElement>('kata-preview iframe')];
    if (!port || !isRecord(data) || !frames.some((frame) => frame.contentWindow === source)) return;
    const { code } = data;
    const target = parseTarget(String(data['target']));
    const asked = typeof code === 'string' && target ? this.transpile({ code, target }) : undefined;
    port.postMessage(await asked?.catch(() => undefined));
  }
}
