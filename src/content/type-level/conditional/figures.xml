<svg data-name="distribution" viewBox="0 0 360 236">
  <title lang="en">The union of small, large and 12 is split into three. Each is tested against string. The two strings stay, and 12 becomes never. Joined again, they are the union of small and large.</title>
  <title lang="ja">small、large、12 のユニオン型を 3 つに分け、それぞれが string に代入できるかを判定します。2 つの文字列は残り、12 は never になります。まとめ直すと、small と large のユニオン型です。</title>
  <rect x="85" y="5" width="190" height="30" rx="5"/>
  <text class="code" x="180" y="24" text-anchor="middle">'small' | 'large' | 12</text>
  <path d="M180 35V60M60 60V48H300V60"/>
  <polygon points="56,60 60,67 64,60"/><polygon points="176,60 180,67 184,60"/><polygon points="296,60 300,67 304,60"/>
  <rect x="3" y="68" width="114" height="46" rx="5"/><rect x="123" y="68" width="114" height="46" rx="5"/><rect x="243" y="68" width="114" height="46" rx="5"/>
  <text class="code" x="60" y="87" text-anchor="middle">'small'</text>
  <text class="code" x="180" y="87" text-anchor="middle">'large'</text>
  <text class="code" x="300" y="87" text-anchor="middle">12</text>
  <text class="code muted" x="60" y="104" text-anchor="middle">extends string</text>
  <text class="code muted" x="180" y="104" text-anchor="middle">extends string</text>
  <text class="code muted" x="300" y="104" text-anchor="middle">extends string</text>
  <path d="M60 114V138M180 114V138M300 114V138"/>
  <polygon points="56,138 60,145 64,138"/><polygon points="176,138 180,145 184,138"/><polygon points="296,138 300,145 304,138"/>
  <text lang="en" class="muted" x="68" y="133">yes</text><text lang="en" class="muted" x="188" y="133">yes</text><text lang="en" class="muted" x="308" y="133">no</text>
  <text lang="ja" class="muted" x="68" y="134">真</text><text lang="ja" class="muted" x="188" y="134">真</text><text lang="ja" class="muted" x="308" y="134">偽</text>
  <rect class="accent" x="20" y="146" width="80" height="26" rx="5"/><rect class="accent" x="140" y="146" width="80" height="26" rx="5"/><rect class="dashed" x="260" y="146" width="80" height="26" rx="5"/>
  <text class="code" x="60" y="163" text-anchor="middle">'small'</text>
  <text class="code" x="180" y="163" text-anchor="middle">'large'</text>
  <text class="code muted" x="300" y="163" text-anchor="middle">never</text>
  <path d="M60 172V184H180M180 172V195"/><polygon points="176,195 180,202 184,195"/>
  <text lang="en" class="muted" x="300" y="190" text-anchor="middle">vanishes</text>
  <text lang="ja" class="muted" x="300" y="190" text-anchor="middle">消える</text>
  <rect class="accent" x="105" y="203" width="150" height="30" rx="5"/>
  <text class="code" x="180" y="222" text-anchor="middle">'small' | 'large'</text>
</svg>
