<svg data-name="flow" viewBox="0 0 360 196">
  <title lang="en">The argument has type number[]. Matching it with the parameter's type, T[], makes T number. The result, T or undefined, is then number or undefined.</title>
  <title lang="ja">引数の型は number[] です。宣言の T[] と照らし合わせると、T は number に決まります。戻り値の型は number または undefined になります。</title>
  <text x="8" y="29" class="muted" lang="en">1. Argument</text>
  <text x="8" y="29" class="muted" lang="ja">1. 引数</text>
  <rect x="108" y="4" width="248" height="40" rx="6" />
  <text x="232" y="29" text-anchor="middle" class="code">[980, 1200]: <tspan class="accent">number</tspan>[]</text>
  <line x1="232" y1="44" x2="232" y2="69" class="accent" />
  <polygon points="232,76 228.5,69 235.5,69" class="accent" />
  <text x="242" y="65" class="accent" lang="en">T is number</text>
  <text x="242" y="65" class="accent" lang="ja">T は number</text>
  <text x="8" y="103" class="muted" lang="en">2. Signature</text>
  <text x="8" y="103" class="muted" lang="ja">2. シグネチャ</text>
  <rect x="108" y="78" width="248" height="40" rx="6" />
  <text x="232" y="103" text-anchor="middle" class="code">(items: <tspan class="accent">T</tspan>[]) =&gt; <tspan class="accent">T</tspan> | undefined</text>
  <line x1="232" y1="118" x2="232" y2="143" class="accent" />
  <polygon points="232,150 228.5,143 235.5,143" class="accent" />
  <text x="242" y="139" class="accent" lang="en">fill in T</text>
  <text x="242" y="139" class="accent" lang="ja">T を置き換える</text>
  <text x="8" y="177" class="muted" lang="en">3. Result</text>
  <text x="8" y="177" class="muted" lang="ja">3. 戻り値</text>
  <rect x="108" y="152" width="248" height="40" rx="6" />
  <text x="232" y="177" text-anchor="middle" class="code"><tspan class="accent">number</tspan> | undefined</text>
</svg>
