import { EnvironmentProviders, Provider, Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { configure, fireEvent, within } from '@testing-library/dom';
import { Language } from '../app/core/i18n/language';
import { LanguageSwitch } from '../app/core/i18n/language-switch';
import { provideI18n } from '../app/core/i18n/provide-i18n';
import { STORAGE } from '../app/core/storage/stored-value';
import { memoryStorage } from './memory-storage';

// A `findBy` query may wait for as long as its spec.
configure({ asyncUtilTimeout: jasmine.DEFAULT_TIMEOUT_INTERVAL });

interface Setting {
  readonly inputs?: Readonly<Record<string, unknown>>;
  readonly providers?: readonly (Provider | EnvironmentProviders)[];
  readonly language?: Language;
}

/** An element's text, with white space collapsed. */
export const textOf = (element: Element | null | undefined) =>
  (element?.textContent ?? '').replace(/\s+/g, ' ').trim();

/**
 * Draws a component with the real language files and empty storage. The result has Testing
 * Library's queries, and actions that wait for the redraw.
 */
export async function render(component: Type<unknown>, setting: Setting = {}) {
  const { inputs = {}, providers = [], language = 'en' } = setting;
  await TestBed.configureTestingModule({
    imports: [component],
    providers: [
      provideI18n(),
      provideRouter([]),
      { provide: STORAGE, useValue: memoryStorage() },
      ...providers,
    ],
  }).compileComponents();
  const languages = TestBed.inject(LanguageSwitch);
  await languages.choose(language);
  const fixture = TestBed.createComponent(component);
  for (const [name, value] of Object.entries(inputs)) fixture.componentRef.setInput(name, value);
  await fixture.whenStable();

  const host = fixture.nativeElement as HTMLElement;
  const queries = within(host);
  const act = async (action: () => unknown) => {
    await action();
    await fixture.whenStable();
  };
  return {
    ...queries,
    act,
    text: () => textOf(host),
    texts: (selector: string) => [...host.querySelectorAll(selector)].map(textOf),
    click: (name: string | RegExp, role = 'button') =>
      act(() => queries.getByRole(role, { name }).click()),
    fill: (field: HTMLElement, value: string) =>
      act(() => {
        field.focus();
        fireEvent.input(field, { target: { value } });
        fireEvent.change(field);
      }),
    pick: (field: HTMLElement, ...files: File[]) =>
      act(() => fireEvent.change(field, { target: { files } })),
    switchTo: (other: Language) => act(() => languages.choose(other)),
  };
}

/** A component that `render` has drawn. */
export type View = Awaited<ReturnType<typeof render>>;
