<svg data-name="overlap" viewBox="0 0 360 196">
  <title lang="en">Two overlapping sets, Named and Priced. A value with both a name and a price is in the overlap, the intersection. All three regions together are the union.</title>
  <title lang="ja">Named と Priced の 2 つの集合が重なっています。名前と値段の両方を持つ値は、重なりであるインターセクション型に入ります。3 つの領域全体がユニオン型です。</title>
  <text x="180" y="14" text-anchor="middle" class="code">Named | Priced</text>
  <path d="M6 32v-8h348v8" />
  <rect x="6" y="40" width="234" height="112" rx="6" />
  <rect x="120" y="48" width="234" height="112" rx="6" class="see-through" />
  <rect x="120" y="48" width="120" height="104" rx="6" class="accent" />
  <text x="62" y="72" text-anchor="middle" class="code">Named</text>
  <text x="298" y="72" text-anchor="middle" class="code">Priced</text>
  <text x="62" y="108" text-anchor="middle" class="code muted">{ name }</text>
  <text x="180" y="108" text-anchor="middle" class="code">{ name, yen }</text>
  <text x="298" y="108" text-anchor="middle" class="code muted">{ yen }</text>
  <line x1="180" y1="174" x2="180" y2="143" class="accent" />
  <polygon points="180,136 183.5,143 176.5,143" class="accent" />
  <text x="180" y="189" text-anchor="middle" class="code accent">Named &amp; Priced</text>
</svg>
<svg data-name="nesting" viewBox="0 0 360 200">
  <title lang="en">unknown contains everything. Inside it, {} contains all but null and undefined. Inside that are primitives such as strings and numbers, and object, which holds objects, arrays and functions.</title>
  <title lang="ja">unknown はすべてを含みます。その中の {} は null と undefined 以外を含みます。さらにその中に、文字列や数値などのプリミティブと、オブジェクト、配列、関数を含む object があります。</title>
  <rect x="2" y="2" width="356" height="196" rx="6" />
  <text x="14" y="24" class="code">unknown</text>
  <text x="270" y="24" text-anchor="middle" class="code muted">null, undefined</text>
  <rect x="14" y="38" width="332" height="148" rx="6" />
  <text x="26" y="60" class="code">{}</text>
  <rect x="26" y="72" width="140" height="102" rx="6" class="dashed" />
  <text x="96" y="94" text-anchor="middle" lang="en">other primitives</text>
  <text x="96" y="94" text-anchor="middle" lang="ja">ほかのプリミティブ</text>
  <text x="96" y="120" text-anchor="middle" class="code muted">'Soba'</text>
  <text x="96" y="139" text-anchor="middle" class="code muted">980</text>
  <text x="96" y="158" text-anchor="middle" class="code muted">false</text>
  <rect x="178" y="72" width="156" height="102" rx="6" class="accent" />
  <text x="256" y="94" text-anchor="middle" class="code accent">object</text>
  <text x="256" y="120" text-anchor="middle" class="code muted">{ yen: 980 }</text>
  <text x="256" y="139" text-anchor="middle" class="code muted">[1, 2]</text>
  <text x="256" y="158" text-anchor="middle" class="code muted">() =&gt; 0</text>
</svg>
