<svg data-name="path" viewBox="0 0 360 262">
  <title lang="en">The file order.ts is checked, which reports errors to you. Its types are then erased, giving order.js, which runs in a browser or Node.js.</title>
  <title lang="ja">order.ts が検査され、エラーが報告されます。続いて型が消去されて order.js になり、ブラウザーや Node.js で実行されます。</title>
  <rect x="8" y="6" width="200" height="48" rx="6"/>
  <text x="108" y="25" text-anchor="middle" class="muted">order.ts</text>
  <text x="108" y="44" text-anchor="middle" class="code">function f(yen: number)</text>
  <line x1="108" y1="54" x2="108" y2="78"/>
  <polygon points="108,78 104,71 112,71"/>
  <rect x="48" y="80" width="120" height="34" rx="6" class="accent"/>
  <text x="108" y="102" text-anchor="middle" lang="en">Check the types</text>
  <text x="108" y="102" text-anchor="middle" lang="ja">型を検査する</text>
  <line x1="168" y1="97" x2="228" y2="97" class="error"/>
  <polygon points="228,97 221,101 221,93" class="error"/>
  <rect x="230" y="80" width="122" height="34" rx="6" class="error"/>
  <text x="291" y="102" text-anchor="middle" lang="en">Errors, for you</text>
  <text x="291" y="102" text-anchor="middle" lang="ja">エラーを報告</text>
  <line x1="108" y1="114" x2="108" y2="138"/>
  <polygon points="108,138 104,131 112,131"/>
  <rect x="48" y="140" width="120" height="34" rx="6" class="accent"/>
  <text x="108" y="162" text-anchor="middle" lang="en">Erase the types</text>
  <text x="108" y="162" text-anchor="middle" lang="ja">型を消去する</text>
  <line x1="108" y1="174" x2="108" y2="200"/>
  <polygon points="108,200 104,193 112,193"/>
  <rect x="8" y="202" width="200" height="48" rx="6"/>
  <text x="108" y="221" text-anchor="middle" class="muted">order.js</text>
  <text x="108" y="240" text-anchor="middle" class="code">function f(yen)</text>
  <line x1="208" y1="226" x2="228" y2="226"/>
  <polygon points="228,226 221,230 221,222"/>
  <rect x="230" y="202" width="122" height="48" rx="6"/>
  <text x="291" y="222" text-anchor="middle" lang="en">Runs in a browser</text>
  <text x="291" y="222" text-anchor="middle" lang="ja">ブラウザーや</text>
  <text x="291" y="240" text-anchor="middle" lang="en">or Node.js</text>
  <text x="291" y="240" text-anchor="middle" lang="ja">Node.js で実行</text>
</svg>
