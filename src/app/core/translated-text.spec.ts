import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { keepTranslatedTextLive } from './translated-text';

@Component({
  template: `
    total {{ total() }} <b>yen</b>
    @if (isOpen()) {
      open
    } @else {
      shut
    }
    @for (dish of dishes(); track dish) {
      {{ dish }}
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Bill {
  readonly total = signal(1);
  readonly isOpen = signal(true);
  readonly dishes = signal(['soba']);

  constructor() {
    keepTranslatedTextLive();
  }
}

const SWAPS: Record<string, (text: Text, font: Element) => void> = {
  'in one step': (text, font) => text.replaceWith(font),
  'in two steps': (text, font) => {
    text.before(font);
    text.remove();
  },
};

for (const [manner, swap] of Object.entries(SWAPS)) {
  describe(`text that a translator swaps ${manner}`, () => {
    async function open() {
      const fixture = TestBed.createComponent(Bill);
      const host = fixture.nativeElement as HTMLElement;
      const shown = async () => {
        await fixture.whenStable();
        await new Promise((resolve) => setTimeout(resolve));
        return host.textContent.replace(/\s+/g, ' ').trim();
      };
      const translate = () => {
        for (const node of [host, ...host.querySelectorAll('b')].flatMap((e) => [
          ...e.childNodes,
        ])) {
          if (!(node instanceof Text) || !node.data.trim()) continue;
          // eslint-disable-next-line @typescript-eslint/no-deprecated -- translators write <font>
          const font = document.createElement('font');
          font.textContent = node.data.toUpperCase();
          swap(node, font);
        }
        return shown();
      };
      await shown();
      expect(await translate()).toBe('TOTAL 1 YEN OPEN SOBA');
      return { bill: fixture.componentInstance, host, shown, translate };
    }

    it('follows a binding, however often it is translated', async () => {
      const { bill, shown, translate } = await open();
      for (const total of [2, 3]) {
        bill.total.set(total);
        expect(await shown()).toBe(`total ${total} YEN open soba`);
        expect(await translate()).toBe(`TOTAL ${total} YEN OPEN SOBA`);
      }
    });

    it('goes with its block, and lets another in before it', async () => {
      const { bill, shown } = await open();
      bill.isOpen.set(false);
      bill.dishes.set(['udon', 'soba']);
      expect(await shown()).toBe('total 1 YEN shut udon soba');
    });

    it('is there once, and live, when the original is shown again', async () => {
      const { bill, host, shown } = await open();
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- translators write <font>
      for (const font of host.querySelectorAll('font'))
        font.replaceWith(font.textContent.toLowerCase());
      expect(await shown()).toBe('total 1 yen open soba');
      bill.total.set(2);
      expect(await shown()).toBe('total 2 yen open soba');
    });
  });
}
