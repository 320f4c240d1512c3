import { TestBed } from '@angular/core/testing';
import { provideAnimations } from '@angular/platform-browser/animations';
import { provideRouter } from '@angular/router';
import { provideTranslateService } from '@ngx-translate/core';
import { ExampleCard } from './example-card';
import { EXAMPLES } from './examples';

describe('gallery examples, on the real engine', () => {
  const OFFSETS = {
    states: [0, 1],
    keyframes: [0, 0.25, 0.5, 0.75, 1],
    offsets: [0, 0.1, 0.2, 0.85, 1],
    pulse: [0, 0.2, 0.4, 0.55, 0.7, 1],
    wildcard: [0, 1],
  };

  for (const [name, offsets] of Object.entries(OFFSETS)) {
    it(`${name} hands the browser its keyframes and logs start and done`, async () => {
      TestBed.configureTestingModule({
        providers: [provideAnimations(), provideRouter([]), provideTranslateService()],
      });
      const fixture = TestBed.createComponent(ExampleCard);
      fixture.componentRef.setInput(
        'example',
        EXAMPLES.find((example) => example.name === name),
      );
      await fixture.whenStable();
      const all = (id: string) => [
        ...(fixture.nativeElement as HTMLElement).querySelectorAll<HTMLElement>(
          `[data-testid=${id}]`,
        ),
      ];

      all(`anim-${name}-play`)[0]?.click();
      await fixture.whenStable();
      const animation = all(`anim-${name}-target`)[0]?.getAnimations()[0];
      expect(
        (animation?.effect as KeyframeEffect).getKeyframes().map(({ offset }) => offset),
      ).toEqual(offsets);

      await new Promise((resolve) => {
        animation?.addEventListener('finish', resolve);
        animation?.finish();
      });
      await fixture.whenStable();
      expect(all('anim-event').map((row) => row.dataset['phase'])).toEqual([
        'start',
        'done',
        'start',
        'done',
      ]);
    });
  }
});
