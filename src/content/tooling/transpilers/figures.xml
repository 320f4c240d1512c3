<svg data-name="two-jobs" viewBox="0 0 360 222">
  <title lang="en">One TypeScript file goes to two separate jobs. Type checking produces a list of errors. Transpiling produces JavaScript, whether or not there are errors.</title>
  <title lang="ja">1 つの TypeScript ファイルが、2 つの独立した処理に渡されます。型チェックはエラーの一覧を出し、トランスパイルはエラーの有無にかかわらず JavaScript を出力します。</title>
  <rect x="125" y="4" width="110" height="32" rx="4" />
  <text class="code" x="180" y="24" text-anchor="middle">order.ts</text>
  <path d="M180 36v16M90 68V52h180v16M90 134v26M270 134v26" />
  <polygon points="86,68 94,68 90,75" />
  <polygon points="266,68 274,68 270,75" />
  <polygon points="86,160 94,160 90,167" />
  <polygon points="266,160 274,160 270,167" />
  <rect class="accent" x="8" y="77" width="164" height="57" rx="4" />
  <text lang="en" x="90" y="100" text-anchor="middle">Type checking</text>
  <text lang="ja" x="90" y="100" text-anchor="middle">型チェック</text>
  <text class="code muted" x="90" y="121" text-anchor="middle">tsc --noEmit</text>
  <rect class="accent" x="188" y="77" width="164" height="57" rx="4" />
  <text lang="en" x="270" y="100" text-anchor="middle">Transpiling</text>
  <text lang="ja" x="270" y="100" text-anchor="middle">トランスパイル</text>
  <text class="code muted" x="270" y="121" text-anchor="middle">tsc, esbuild, Babel</text>
  <rect class="error" x="35" y="169" width="110" height="30" rx="4" />
  <text lang="en" x="90" y="189" text-anchor="middle">Errors, if any</text>
  <text lang="ja" x="90" y="189" text-anchor="middle">エラーの一覧</text>
  <rect x="215" y="169" width="110" height="30" rx="4" />
  <text class="code" x="270" y="188" text-anchor="middle">order.js</text>
  <text lang="en" class="muted" x="90" y="217" text-anchor="middle">for you to read</text>
  <text lang="ja" class="muted" x="90" y="217" text-anchor="middle">人が読む</text>
  <text lang="en" class="muted" x="270" y="217" text-anchor="middle">for a machine to run</text>
  <text lang="ja" class="muted" x="270" y="217" text-anchor="middle">マシンが実行する</text>
</svg>
