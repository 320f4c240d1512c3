import { Location } from '@angular/common';
import { inject, provideEnvironmentInitializer } from '@angular/core';
import { provideAnimations } from '@angular/platform-browser/animations';
import lzString from 'lz-string';
import { render, textOf } from '../../../../testing/render';
import { Studio } from './studio';

function open(keyframes?: object[]) {
  const data = { duration: 500, delay: 0, easing: 'linear', eases: 'step', keyframes };
  const design = lzString.compressToEncodedURIComponent(JSON.stringify({ version: 1, data }));
  const arrive = () => inject(Location).go(keyframes ? `/#design/${design}` : '/');
  return render(Studio, {
    providers: [provideAnimations(), provideEnvironmentInitializer(arrive)],
  });
}

describe('Studio', () => {
  it('refuses a 101st keyframe', async () => {
    const view = await open(Array.from({ length: 100 }, (_, index) => ({ offset: index / 100 })));
    expect(view.getAllByTestId('studio-offset')).toHaveSize(100);
    await view.act(() => view.getByTestId('studio-add').click());
    expect(textOf(view.getByTestId('studio-problem'))).toContain('at most 100');
  });

  it('refuses a link with code in it', async () => {
    const view = await open([
      { offset: 0, color: "red' }), alert(1), style({ a: '" },
      { offset: 1 },
    ]);
    expect(textOf(view.getByTestId('studio-problem'))).toContain('damaged');
    expect(textOf(view.getByTestId('studio-code'))).not.toContain('alert');
  });

  it('says where CSS cannot match the design', async () => {
    const view = await open();
    await view.click('CSS', 'tab');
    expect(view.queryByTestId('studio-caveat')).toBeNull();
    await view.click(/The whole run/, 'radio');
    expect(textOf(view.getByTestId('studio-caveat'))).toContain('cannot match');
  });
});
