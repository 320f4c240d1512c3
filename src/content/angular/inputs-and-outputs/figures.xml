<svg data-name="directions" viewBox="0 0 360 200">
  <title lang="en">The parent Shop passes a price down to the input yen of its child DishCard. The child emits ordered, and the parent receives the number as $event.</title>
  <title lang="ja">親の Shop は、子の DishCard の入力 yen に価格を渡します。子が ordered を送ると、親はその数値を $event として受け取ります。</title>
  <rect x="10" y="8" width="340" height="40" rx="6" />
  <text x="180" y="33" text-anchor="middle" lang="en">Parent: Shop</text>
  <text x="180" y="33" text-anchor="middle" lang="ja">親：Shop</text>
  <line x1="30" y1="48" x2="30" y2="121" class="accent" />
  <polygon points="30,128 26.5,121 33.5,121" class="accent" />
  <text x="40" y="82" class="accent" lang="en">input</text>
  <text x="40" y="82" class="accent" lang="ja">入力</text>
  <text x="40" y="102" class="code">[yen]="900"</text>
  <line x1="330" y1="130" x2="330" y2="57" />
  <polygon points="330,50 333.5,57 326.5,57" />
  <text x="320" y="82" text-anchor="end" lang="en">output</text>
  <text x="320" y="82" text-anchor="end" lang="ja">出力</text>
  <text x="320" y="102" text-anchor="end" class="code">(ordered)="add($event)"</text>
  <rect x="10" y="130" width="340" height="62" rx="6" />
  <text x="22" y="153" class="code accent">yen()</text>
  <text x="338" y="153" text-anchor="end" class="code">ordered.emit(900)</text>
  <text x="180" y="179" text-anchor="middle" lang="en">Child: DishCard</text>
  <text x="180" y="179" text-anchor="middle" lang="ja">子：DishCard</text>
</svg>
