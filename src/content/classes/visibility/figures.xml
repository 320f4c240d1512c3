<svg data-name="reach" viewBox="0 0 360 200">
  <title lang="en">Three nested boxes. Any code can use the public name. Subclasses can also use the protected cost. The class Dish itself can also use the private supplier.</title>
  <title lang="ja">3 重の枠の図です。public の name はどこからでも使えます。サブクラスは protected の cost も使えます。Dish 自身は private の supplier も使えます。</title>
  <rect x="4" y="4" width="352" height="192" rx="8" />
  <text x="18" y="30" lang="en">Any code</text>
  <text x="18" y="30" lang="ja">すべてのコード</text>
  <text x="190" y="30" class="code">public name</text>
  <rect x="18" y="48" width="324" height="134" rx="8" />
  <text x="32" y="74" lang="en">Subclasses</text>
  <text x="32" y="74" lang="ja">サブクラス</text>
  <text x="190" y="74" class="code">protected cost</text>
  <rect x="32" y="92" width="296" height="76" rx="8" class="accent" />
  <text x="46" y="134" lang="en">Dish itself</text>
  <text x="46" y="134" lang="ja">Dish 自身</text>
  <text x="190" y="134" class="code">private supplier</text>
</svg>
