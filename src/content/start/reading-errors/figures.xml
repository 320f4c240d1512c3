<svg data-name="anatomy" viewBox="0 0 360 222">
  <title lang="en">An error has a place, the underlined name guests; a code, TS2322; the type that you gave, string; and the type that is needed, number.</title>
  <title lang="ja">エラーは、波線の付いた場所 guests、エラーコード TS2322、渡した型 string、必要な型 number からなります。</title>
  <rect x="4" y="6" width="208" height="34" rx="6"/>
  <text x="16" y="27" class="code">guests = 'fifteen';</text>
  <line x1="16" y1="32" x2="59" y2="32" class="error"/>
  <line x1="234" y1="23" x2="215" y2="23"/>
  <polygon points="215,23 222,19 222,27"/>
  <text x="240" y="28" class="muted" lang="en">Where</text>
  <text x="240" y="28" class="muted" lang="ja">場所</text>
  <rect x="4" y="52" width="208" height="164" rx="6"/>
  <text x="16" y="77" class="code">TS2322</text>
  <line x1="234" y1="73" x2="72" y2="73"/>
  <polygon points="72,73 79,69 79,77"/>
  <text x="240" y="78" class="muted" lang="en">Kind of error</text>
  <text x="240" y="78" class="muted" lang="ja">エラーの種類</text>
  <text x="16" y="109" lang="en">Type</text>
  <text x="16" y="109" lang="ja">型</text>
  <rect x="54" y="92" width="74" height="25" rx="6" class="error"/>
  <text x="91" y="109" text-anchor="middle" class="code">'string'</text>
  <line x1="234" y1="105" x2="132" y2="105" class="error"/>
  <polygon points="132,105 139,101 139,109" class="error"/>
  <text x="240" y="110" class="error" lang="en">What you gave</text>
  <text x="240" y="110" class="error" lang="ja">渡した型</text>
  <text x="16" y="140" lang="en">is not assignable to</text>
  <text x="16" y="140" lang="ja">を</text>
  <text x="16" y="170" lang="en">type</text>
  <text x="16" y="170" lang="ja">型</text>
  <rect x="54" y="153" width="74" height="25" rx="6" class="accent"/>
  <text x="91" y="170" text-anchor="middle" class="code">'number'</text>
  <line x1="234" y1="166" x2="132" y2="166" class="accent"/>
  <polygon points="132,166 139,162 139,170" class="accent"/>
  <text x="16" y="202" lang="ja">に割り当てることはできません</text>
  <text x="240" y="171" class="accent" lang="en">What is needed</text>
  <text x="240" y="171" class="accent" lang="ja">必要な型</text>
</svg>
