<svg data-name="bubbling" viewBox="0 0 360 228">
  <title lang="en">A click on a b element bubbles up through a button and an li to a ul, which has the listener. The b is the target, and the ul is the currentTarget.</title>
  <title lang="ja">b 要素のクリックが、button と li を通って、リスナーのある ul まで伝わります。b が target、ul が currentTarget です。</title>
  <rect x="30" y="6" width="120" height="36" rx="6" class="accent" />
  <text x="90" y="28" text-anchor="middle" class="code">ul</text>
  <line x1="90" y1="66" x2="90" y2="50" />
  <polygon points="86,51 94,51 90,44" />
  <rect x="30" y="66" width="120" height="36" rx="6" />
  <text x="90" y="88" text-anchor="middle" class="code">li</text>
  <line x1="90" y1="126" x2="90" y2="110" />
  <polygon points="86,111 94,111 90,104" />
  <rect x="30" y="126" width="120" height="36" rx="6" />
  <text x="90" y="148" text-anchor="middle" class="code">button</text>
  <line x1="90" y1="186" x2="90" y2="170" />
  <polygon points="86,171 94,171 90,164" />
  <rect x="30" y="186" width="120" height="36" rx="6" class="accent" />
  <text x="90" y="208" text-anchor="middle" class="code">b</text>
  <text x="164" y="21" class="code accent">currentTarget</text>
  <text x="164" y="38" class="muted" lang="en">The listener is here</text>
  <text x="164" y="38" class="muted" lang="ja">リスナーを登録した要素</text>
  <text x="164" y="118" class="muted" lang="en">The event bubbles up</text>
  <text x="164" y="118" class="muted" lang="ja">イベントは上へ伝わる</text>
  <text x="164" y="201" class="code accent">target</text>
  <text x="164" y="218" class="muted" lang="en">The click happened here</text>
  <text x="164" y="218" class="muted" lang="ja">クリックされた要素</text>
</svg>
