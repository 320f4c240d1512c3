import { Component, input } from '@angular/core';

export interface Tax {
  name: string;
  on(yen: number): number;
}

@Component({
  selector: 'app-receipt',
  template: `<p>Takeaway: {{ yen() * 1.08 }} yen</p>`,
})
export class Receipt {
  yen = input(1000);
}
