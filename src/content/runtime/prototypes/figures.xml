<svg data-name="chain" viewBox="0 0 360 260">
  <title lang="en">The object lunch holds yen. It links to Bento.prototype, which links to Dish.prototype, where label is found. That links to Object.prototype, which holds toString.</title>
  <title lang="ja">lunch オブジェクトは yen を持ち、Bento.prototype にリンクしています。その先の Dish.prototype で label が見つかります。さらに先には、toString を持つ Object.prototype があります。</title>
  <rect x="4" y="4" width="240" height="42" rx="6" />
  <text x="16" y="29" class="code">Object.prototype</text>
  <text x="232" y="29" text-anchor="end" class="code muted">toString()</text>
  <line x1="124" y1="74" x2="124" y2="54" />
  <polygon points="120,55 128,55 124,48" />
  <rect x="4" y="74" width="240" height="42" rx="6" class="accent" />
  <text x="16" y="99" class="code">Dish.prototype</text>
  <text x="232" y="99" text-anchor="end" class="code accent">label()</text>
  <text x="256" y="99" class="accent" lang="en">Found here</text>
  <text x="256" y="99" class="accent" lang="ja">ここで見つかる</text>
  <line x1="124" y1="144" x2="124" y2="124" />
  <polygon points="120,125 128,125 124,118" />
  <rect x="4" y="144" width="240" height="42" rx="6" />
  <text x="16" y="169" class="code">Bento.prototype</text>
  <text x="256" y="169" class="muted" lang="en">Not here</text>
  <text x="256" y="169" class="muted" lang="ja">ここにもない</text>
  <line x1="124" y1="214" x2="124" y2="194" />
  <polygon points="120,195 128,195 124,188" />
  <rect x="4" y="214" width="240" height="42" rx="6" />
  <text x="16" y="239" class="code">lunch</text>
  <text x="232" y="239" text-anchor="end" class="code muted">yen: 980</text>
  <text x="256" y="239" class="muted" lang="en">Start here</text>
  <text x="256" y="239" class="muted" lang="ja">ここから探す</text>
</svg>
