import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideTranslateService } from '@ngx-translate/core';
import { Compiler, COMPILER_WORKER, failureOf, WORK_LIMIT_MS } from './compiler';
import { liveAnswer } from './live-answer';
import { Reply, Request } from './protocol';

class FakeWorker {
  readonly requests: Request[] = [];
  readonly terminate = jasmine.createSpy();
  onmessage?: (event: { data: Reply }) => void;

  postMessage(request: Request) {
    this.requests.push(request);
  }

  async reply(data: Reply) {
    this.onmessage?.({ data });
    for (let turn = 0; turn < 5; turn++) await Promise.resolve();
  }
}

const program = (code: string) => ({ code, options: {} });

describe('Compiler', () => {
  let workers: FakeWorker[];

  beforeEach(() => {
    workers = [];
    const create = () => workers[workers.push(new FakeWorker()) - 1];
    TestBed.configureTestingModule({
      providers: [provideTranslateService(), { provide: COMPILER_WORKER, useValue: create }],
    });
    jasmine.clock().install();
  });

  afterEach(() => jasmine.clock().uninstall());

  it('reports a hang, and gives the next request to a new worker', async () => {
    const compiler = TestBed.inject(Compiler);
    const hung = compiler.ask(program('slow'), 'analyse', []).catch(failureOf);
    void compiler.ask(program('next'), 'analyse', []);
    await workers[0]?.reply({ kind: 'working' });
    jasmine.clock().tick(WORK_LIMIT_MS);
    expect(await hung).toBe('hung');
    expect(workers[0]?.terminate).toHaveBeenCalled();
    expect(workers[1]?.requests.map((request) => request.program.code)).toEqual(['next']);
  });

  it('does not take a slow download for a hang', async () => {
    const answer = TestBed.inject(Compiler).ask(program(''), 'bundle', []);
    await workers[0]?.reply({ kind: 'downloading' });
    jasmine.clock().tick(WORK_LIMIT_MS * 2);
    await workers[0]?.reply({ kind: 'answer', value: { script: 'run()' } });
    expect(await answer).toEqual({ script: 'run()' });
  });

  it('tells how far a download has come, until it ends', async () => {
    const compiler = TestBed.inject(Compiler);
    compiler.ask(program(''), 'analyse', []).catch(failureOf);
    await workers[0]?.reply({ kind: 'downloading', progress: 0.256 });
    expect(compiler.downloadPercent()).toBe(25);
    await workers[0]?.reply({ kind: 'failed', reason: 'crashed' });
    expect(compiler.downloadPercent()).toBeUndefined();
  });

  it('never shows a late answer, and skips text that was typed over', async () => {
    const text = signal(program('a'));
    const live = TestBed.runInInjectionContext(() => liveAnswer('emit', text));
    for (const code of ['a', 'ab', 'abc']) {
      text.set(program(code));
      TestBed.tick();
      jasmine.clock().tick(100);
    }
    await workers[0]?.reply({ kind: 'answer', value: { javascript: 'a' } });
    expect([live.state(), live.value()]).toEqual(['checking', undefined]);
    await workers[0]?.reply({ kind: 'answer', value: { javascript: 'abc' } });
    expect([live.state(), live.value()?.javascript]).toEqual(['ready', 'abc']);
    expect(workers[0]?.requests.map((request) => request.program.code)).toEqual(['a', 'abc']);
  });
});
