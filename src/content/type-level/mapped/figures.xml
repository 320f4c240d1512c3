<svg data-name="key-by-key" viewBox="0 0 360 196">
  <title lang="en">Formats is applied key by key. The property name, a string, becomes a function from string to string. The property price, a number, becomes a function from number to string.</title>
  <title lang="ja">Formats はキーごとに適用されます。文字列の name は、文字列を受け取って文字列を返す関数になります。数値の price は、数値を受け取って文字列を返す関数になります。</title>
  <rect class="accent" x="5" y="5" width="350" height="34" rx="5"/>
  <text class="code" x="180" y="26" text-anchor="middle">[Key in keyof T]: (value: <tspan class="accent">T[Key]</tspan>) =&gt; string</text>
  <text lang="en" class="muted" x="5" y="63">First key</text>
  <text lang="ja" class="muted" x="5" y="63">1 つ目のキー</text>
  <rect x="5" y="71" width="112" height="46" rx="5"/>
  <text class="code" x="14" y="98">name: <tspan class="accent">string</tspan></text>
  <path d="M117 94H143"/><polygon points="143,90 150,94 143,98"/>
  <rect x="151" y="71" width="204" height="46" rx="5"/>
  <text class="code" x="161" y="89">name:</text>
  <text class="code" x="161" y="107">(value: <tspan class="accent">string</tspan>) =&gt; string</text>
  <text lang="en" class="muted" x="5" y="138">Second key</text>
  <text lang="ja" class="muted" x="5" y="138">2 つ目のキー</text>
  <rect x="5" y="146" width="112" height="46" rx="5"/>
  <text class="code" x="14" y="173">price: <tspan class="accent">number</tspan></text>
  <path d="M117 169H143"/><polygon points="143,165 150,169 143,173"/>
  <rect x="151" y="146" width="204" height="46" rx="5"/>
  <text class="code" x="161" y="164">price:</text>
  <text class="code" x="161" y="182">(value: <tspan class="accent">number</tspan>) =&gt; string</text>
</svg>
