// For checks of components. A checks.ts imports it by name, so that no other exercise loads Angular.
import {
  type ApplicationConfig,
  type ApplicationRef,
  type ComponentRef,
  createComponent,
  ErrorHandler,
  type Injector,
  reflectComponentType,
  type Type,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { Dom } from './dom';
import { afterCheck } from './run';

interface RenderOptions {
  readonly inputs?: Readonly<Record<string, unknown>>;
  readonly providers?: ApplicationConfig['providers'];
}

interface Subscribable {
  subscribe(listener: (value: unknown) => void): unknown;
}

/** A component that is running in the page. An error that Angular catches fails the check. */
export class Page<T> extends Dom {
  private readonly emitted = new Map<string, unknown[]>();

  constructor(
    private readonly app: ApplicationRef,
    private readonly reference: ComponentRef<T>,
    private readonly errors: unknown[],
  ) {
    super(reference.location.nativeElement as HTMLElement);
    const outputs = reflectComponentType(reference.componentType)?.outputs ?? [];
    for (const { propName, templateName } of outputs) {
      const values: unknown[] = [];
      this.emitted.set(templateName, values);
      const output = Reflect.get(reference.instance as object, propName) as Subscribable;
      output.subscribe((value) => values.push(value));
    }
  }

  get component(): T {
    return this.reference.instance;
  }

  get injector(): Injector {
    return this.reference.injector;
  }

  async setInput(name: string, value: unknown): Promise<void> {
    this.reference.setInput(name, value);
    await this.settle();
  }

  /** What an output has emitted so far, or undefined if there is no such output. */
  outputs(name: string): unknown[] | undefined {
    return this.emitted.get(name)?.slice();
  }

  override async settle(): Promise<void> {
    await super.settle();
    await this.app.whenStable();
    if (this.errors.length > 0) throw this.errors[0];
  }
}

/** Shows a component in an application of its own, until the check ends. */
export async function render<T>(
  component: Type<T>,
  { inputs = {}, providers = [] }: RenderOptions = {},
): Promise<Page<T>> {
  const errors: unknown[] = [];
  const errorHandler = { handleError: (error: unknown) => errors.push(error) };
  const app = await createApplication({
    providers: [...providers, { provide: ErrorHandler, useValue: errorHandler }],
  });
  const hostElement = document.body.appendChild(document.createElement('div'));
  afterCheck(() => {
    app.destroy();
    hostElement.remove();
  });

  const reference = createComponent(component, { environmentInjector: app.injector, hostElement });
  const page = new Page(app, reference, errors);
  for (const [name, value] of Object.entries(inputs)) reference.setInput(name, value);
  app.attachView(reference.hostView);
  await page.settle();
  return page;
}
