<svg data-name="states" viewBox="0 0 360 204">
  <title lang="en">Of eight representable states, three are valid: loading, dishes, or error alone. The other five combine them or have none.</title>
  <title lang="ja">型で表せる 8 つの状態のうち、正しいのは loading、dishes、error が単独の 3 つです。残りの 5 つは、複数が重なるか、どれもない状態です。</title>
  <rect x="2" y="2" width="356" height="200" rx="6"/>
  <text x="14" y="24" lang="en">What the type allows</text>
  <text x="14" y="24" lang="ja">型で表せる状態</text>
  <rect x="14" y="38" width="120" height="152" rx="6" class="accent"/>
  <text x="74" y="62" text-anchor="middle" class="accent" lang="en">Valid</text>
  <text x="74" y="62" text-anchor="middle" class="accent" lang="ja">正しい状態</text>
  <text x="74" y="98" text-anchor="middle" class="code">loading</text>
  <text x="74" y="130" text-anchor="middle" class="code">dishes</text>
  <text x="74" y="162" text-anchor="middle" class="code">error</text>
  <rect x="144" y="38" width="202" height="152" rx="6" class="error dashed"/>
  <text x="245" y="62" text-anchor="middle" class="error" lang="en">Nonsense</text>
  <text x="245" y="62" text-anchor="middle" class="error" lang="ja">ありえない状態</text>
  <text x="245" y="88" text-anchor="middle" class="code">loading + dishes</text>
  <text x="245" y="110" text-anchor="middle" class="code">loading + error</text>
  <text x="245" y="132" text-anchor="middle" class="code">dishes + error</text>
  <text x="245" y="154" text-anchor="middle" class="code">loading + dishes + error</text>
  <text x="245" y="176" text-anchor="middle" lang="en">none of them</text>
  <text x="245" y="176" text-anchor="middle" lang="ja">どれもない</text>
</svg>
