<svg data-name="widths" viewBox="0 0 360 232">
  <title lang="en">Five types from widest to narrowest: unknown, string or number, string, the literal Soba, and never, which has no values.</title>
  <title lang="ja">広い順に unknown、string または number、string、リテラルの Soba、値を持たない never の 5 つの型が並んでいます。</title>
  <text x="180" y="16" text-anchor="middle" class="muted" lang="en">Widest: every value</text>
  <text x="180" y="16" text-anchor="middle" class="muted" lang="ja">もっとも広い（すべての値）</text>
  <rect x="50" y="26" width="260" height="30" rx="6" class="accent"/>
  <text x="180" y="45" text-anchor="middle" class="code">unknown</text>
  <rect x="76" y="62" width="208" height="30" rx="6"/>
  <text x="180" y="81" text-anchor="middle" class="code">string | number</text>
  <rect x="102" y="98" width="156" height="30" rx="6"/>
  <text x="180" y="117" text-anchor="middle" class="code">string</text>
  <rect x="128" y="134" width="104" height="30" rx="6"/>
  <text x="180" y="153" text-anchor="middle" class="code">'Soba'</text>
  <rect x="150" y="170" width="60" height="30" rx="6" class="accent dashed"/>
  <text x="180" y="189" text-anchor="middle" class="code">never</text>
  <text x="180" y="220" text-anchor="middle" class="muted" lang="en">Narrowest: no values</text>
  <text x="180" y="220" text-anchor="middle" class="muted" lang="ja">もっとも狭い（値がない）</text>
  <line x1="28" y1="176" x2="28" y2="28"/>
  <polygon points="28,28 32,35 24,35"/>
  <text x="28" y="195" text-anchor="middle" lang="en">Assign</text>
  <text x="28" y="195" text-anchor="middle" lang="ja">代入</text>
  <line x1="332" y1="28" x2="332" y2="176"/>
  <polygon points="332,176 328,169 336,169"/>
  <text x="330" y="195" text-anchor="middle" lang="en">Narrow</text>
  <text x="330" y="195" text-anchor="middle" lang="ja">絞り込み</text>
</svg>
