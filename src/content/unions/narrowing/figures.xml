<svg data-name="branches" viewBox="0 0 360 232">
  <title lang="en">A value starts as number, string array or null. A test for null takes null aside, a typeof test takes number aside, and string array remains.</title>
  <title lang="ja">number、string の配列、null のどれかである値から、null との比較で null が、typeof の判定で number が分かれ、string の配列が残ります。</title>
  <rect x="8" y="4" width="212" height="28" rx="6" class="accent"/>
  <text x="114" y="22" text-anchor="middle" class="code">number | string[] | null</text>
  <line x1="114" y1="32" x2="114" y2="52"/>
  <polygon points="114,52 110,45 118,45"/>
  <rect x="8" y="54" width="212" height="28" rx="6"/>
  <text x="114" y="72" text-anchor="middle" class="code">guests === null</text>
  <line x1="220" y1="68" x2="274" y2="68"/>
  <polygon points="274,68 267,72 267,64"/>
  <text x="246" y="60" text-anchor="middle" class="muted" lang="en">yes</text>
  <text x="246" y="60" text-anchor="middle" class="muted" lang="ja">はい</text>
  <rect x="276" y="54" width="76" height="28" rx="6" class="accent"/>
  <text x="314" y="72" text-anchor="middle" class="code">null</text>
  <line x1="114" y1="82" x2="114" y2="102"/>
  <polygon points="114,102 110,95 118,95"/>
  <text x="124" y="97" class="muted" lang="en">no</text>
  <text x="124" y="97" class="muted" lang="ja">いいえ</text>
  <rect x="8" y="104" width="212" height="28" rx="6" class="accent"/>
  <text x="114" y="122" text-anchor="middle" class="code">number | string[]</text>
  <line x1="114" y1="132" x2="114" y2="150"/>
  <polygon points="114,150 110,143 118,143"/>
  <rect x="8" y="152" width="212" height="28" rx="6"/>
  <text x="114" y="170" text-anchor="middle" class="code">typeof guests === 'number'</text>
  <line x1="220" y1="166" x2="274" y2="166"/>
  <polygon points="274,166 267,170 267,162"/>
  <text x="246" y="158" text-anchor="middle" class="muted" lang="en">yes</text>
  <text x="246" y="158" text-anchor="middle" class="muted" lang="ja">はい</text>
  <rect x="276" y="152" width="76" height="28" rx="6" class="accent"/>
  <text x="314" y="170" text-anchor="middle" class="code">number</text>
  <line x1="114" y1="180" x2="114" y2="200"/>
  <polygon points="114,200 110,193 118,193"/>
  <text x="124" y="195" class="muted" lang="en">no</text>
  <text x="124" y="195" class="muted" lang="ja">いいえ</text>
  <rect x="8" y="202" width="212" height="28" rx="6" class="accent"/>
  <text x="114" y="220" text-anchor="middle" class="code">string[]</text>
</svg>
