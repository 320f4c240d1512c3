<svg data-name="flow" viewBox="0 0 360 214">
  <title lang="en">Calling set changes the signal guests. The computed value total reads guests, and the template reads both, so it is redrawn. The field stale was worked out once and is not connected.</title>
  <title lang="ja">set を呼ぶとシグナル guests が変わります。total は guests を読み、テンプレートは両方を読むので再描画されます。フィールド stale は一度計算されただけで、つながっていません。</title>
  <text x="8" y="30" class="code">set(15)</text>
  <line x1="64" y1="26" x2="83" y2="26" class="accent" />
  <polygon points="90,26 83,29.5 83,22.5" class="accent" />
  <rect x="92" y="8" width="160" height="36" rx="6" class="accent" />
  <text x="172" y="30" text-anchor="middle" class="code">guests()</text>
  <text x="260" y="30" class="muted" lang="en">signal</text>
  <text x="260" y="30" class="muted" lang="ja">シグナル</text>
  <line x1="206" y1="44" x2="206" y2="77" class="accent" />
  <polygon points="206,84 202.5,77 209.5,77" class="accent" />
  <rect x="160" y="86" width="92" height="36" rx="6" class="accent" />
  <text x="206" y="108" text-anchor="middle" class="code">total()</text>
  <text x="260" y="108" class="muted code">computed</text>
  <line x1="206" y1="122" x2="206" y2="155" class="accent" />
  <polygon points="206,162 202.5,155 209.5,155" class="accent" />
  <line x1="126" y1="44" x2="126" y2="155" class="accent" />
  <polygon points="126,162 122.5,155 129.5,155" class="accent" />
  <rect x="92" y="164" width="160" height="36" rx="6" />
  <text x="172" y="186" text-anchor="middle" class="code">15 guests: 14700 yen</text>
  <text x="260" y="186" class="muted" lang="en">template</text>
  <text x="260" y="186" class="muted" lang="ja">テンプレート</text>
  <rect x="8" y="86" width="84" height="36" rx="6" class="dashed" />
  <text x="50" y="108" text-anchor="middle" class="code">stale</text>
  <text x="50" y="140" text-anchor="middle" class="muted" lang="en">stays 9800</text>
  <text x="50" y="140" text-anchor="middle" class="muted" lang="ja">9800 のまま</text>
</svg>
