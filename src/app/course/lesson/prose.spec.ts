import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { provideTranslateService } from '@ngx-translate/core';
import { Prose } from './prose';

async function render(markdown: string) {
  TestBed.configureTestingModule({ providers: [provideRouter([]), provideTranslateService()] });
  const fixture = TestBed.createComponent(Prose);
  fixture.componentRef.setInput('markdown', markdown);
  await fixture.whenStable();
  const element = fixture.nativeElement as HTMLElement;
  return {
    element,
    show: (other: string) => {
      fixture.componentRef.setInput('markdown', other);
      return fixture.whenStable();
    },
    texts: (selector: string) =>
      Array.from(element.querySelectorAll(selector), ({ textContent }) => textContent),
  };
}

describe('Prose', () => {
  it('draws numbered lists and tables, with Windows line ends too', async () => {
    const { texts } = await render(
      '1. One\r\n2. **Two**\r\n\r\n| A | B |\r\n|-|-|\r\n| `1 \\| 2` | c |',
    );
    expect(texts('ol li')).toEqual(['One', 'Two']);
    expect(texts('th, td')).toEqual(['A', 'B', '1 | 2', 'c']);
  });

  it('adds no space around markup, wherever it stands', async () => {
    const { texts } = await render('## `a`型と`b`\n\n`a`**b`c`**_d_ \\*e\\* [f](/myths)g');
    expect(texts('h2, p')).toEqual(['a型とb', 'abcd *e* fg']);
    expect(texts('p code, strong, em, a')).toEqual(['a', 'bc', 'c', 'd', 'f']);
  });

  it('keeps its elements when the text changes, and when it changes back', async () => {
    const { element, texts, show } = await render('Use `a` here.');
    const code = element.querySelector('code');
    for (const markdown of ['`b` を使います。', 'Use `a` here.']) {
      await show(markdown);
      expect(texts('p')).toEqual([markdown.replaceAll('`', '')]);
      expect(element.querySelector('code')).toBe(code);
    }
  });

  it('leaves text as it was written, and links inside the app', async () => {
    const { element, texts } = await render('`Array<T>` & "[a note](/classes?note=setter)".');
    expect(texts('p')).toEqual(['Array<T> & "a note".']);
    expect(element.querySelector('a')?.getAttribute('href')).toBe('/classes?note=setter');
  });
});
