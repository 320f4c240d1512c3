<svg data-name="resolution" viewBox="0 0 360 246">
  <title lang="en">The relative path ./menu.js is looked for beside the importing file, first as menu.ts, then menu.d.ts, then menu.js. The bare name ward-map is looked for in node_modules, where the exports of its package.json lead to a file of types.</title>
  <title lang="ja">相対パスの ./menu.js は、インポート元の隣で menu.ts、menu.d.ts、menu.js の順に探されます。名前だけの ward-map は node_modules で探され、package.json の exports から型のファイルが決まります。</title>
  <rect class="accent" x="8" y="4" width="164" height="32" rx="4" />
  <text class="code" x="90" y="24" text-anchor="middle">from './menu.js'</text>
  <rect class="accent" x="188" y="4" width="164" height="32" rx="4" />
  <text class="code" x="270" y="24" text-anchor="middle">from 'ward-map'</text>
  <path d="M24 36v30M24 107v28M24 176v28M204 36v30M204 107v28M204 176v28" />
  <polygon points="20,66 28,66 24,73" />
  <polygon points="20,135 28,135 24,142" />
  <polygon points="20,204 28,204 24,211" />
  <polygon points="200,66 208,66 204,73" />
  <polygon points="200,135 208,135 204,142" />
  <polygon points="200,204 208,204 204,211" />
  <text lang="en" class="muted" x="36" y="60">beside this file</text>
  <text lang="ja" class="muted" x="36" y="60">同じフォルダー</text>
  <text lang="en" class="muted" x="36" y="130">if there is none</text>
  <text lang="ja" class="muted" x="36" y="130">なければ</text>
  <text lang="en" class="muted" x="36" y="199">if there is none</text>
  <text lang="ja" class="muted" x="36" y="199">なければ</text>
  <text lang="en" class="muted" x="216" y="60">here, then upwards</text>
  <text lang="ja" class="muted" x="216" y="60">ここから上へ順に</text>
  <text class="code muted" x="216" y="130">package.json</text>
  <text lang="en" class="muted" x="216" y="199">leads to the types</text>
  <text lang="ja" class="muted" x="216" y="199">型のファイルへ</text>
  <rect x="8" y="75" width="164" height="32" rx="4" />
  <text class="code" x="90" y="95" text-anchor="middle">menu.ts</text>
  <rect x="8" y="144" width="164" height="32" rx="4" />
  <text class="code" x="90" y="164" text-anchor="middle">menu.d.ts</text>
  <rect x="8" y="213" width="164" height="32" rx="4" />
  <text class="code" x="90" y="233" text-anchor="middle">menu.js</text>
  <rect x="188" y="75" width="164" height="32" rx="4" />
  <text class="code" x="270" y="95" text-anchor="middle">node_modules/ward-map</text>
  <rect x="188" y="144" width="164" height="32" rx="4" />
  <text class="code" x="270" y="164" text-anchor="middle">"exports"</text>
  <rect x="188" y="213" width="164" height="32" rx="4" />
  <text class="code" x="270" y="233" text-anchor="middle">index.d.ts</text>
</svg>
