<svg data-name="boundary" viewBox="0 0 360 214">
  <title lang="en">Unknown data from outside reaches FeeSchema. What fits goes inside the program as a Fee, and what does not becomes a ZodError. z.infer derives the type Fee from the same schema.</title>
  <title lang="ja">外部から届いた unknown のデータが FeeSchema を通ります。合格した値は Fee としてプログラムの内部に入り、不合格なら ZodError になります。型 Fee は、同じスキーマから z.infer で導きます。</title>
  <text lang="en" class="muted" x="47" y="70" text-anchor="middle">Outside</text>
  <text lang="ja" class="muted" x="47" y="70" text-anchor="middle">外部</text>
  <rect class="dashed" x="5" y="80" width="84" height="40" rx="5"/>
  <text class="code" x="47" y="104" text-anchor="middle">unknown</text>
  <path d="M89 100H121"/><polygon points="121,96 128,100 121,104"/>
  <rect x="129" y="74" width="102" height="52" rx="5"/>
  <text class="code" x="180" y="96" text-anchor="middle">FeeSchema</text>
  <text class="code muted" x="180" y="114" text-anchor="middle">.parse()</text>
  <path class="accent" d="M231 100H277"/><polygon class="accent" points="277,96 284,100 277,104"/>
  <text lang="en" class="accent" x="256" y="91" text-anchor="middle">fits</text>
  <text lang="ja" class="accent" x="256" y="91" text-anchor="middle">合格</text>
  <rect class="accent" x="285" y="80" width="70" height="40" rx="5"/>
  <text class="code" x="320" y="104" text-anchor="middle">Fee</text>
  <text lang="en" class="muted" x="320" y="139" text-anchor="middle">Inside</text>
  <text lang="ja" class="muted" x="320" y="139" text-anchor="middle">内部</text>
  <path class="dashed" d="M180 74V44H320V72"/><polygon points="316,72 320,79 324,72"/>
  <text lang="en" class="muted" x="250" y="17" text-anchor="middle">at compile time</text>
  <text lang="ja" class="muted" x="250" y="17" text-anchor="middle">コンパイル時</text>
  <text class="code" x="250" y="35" text-anchor="middle">z.infer</text>
  <path class="error" d="M180 126V164"/><polygon class="error" points="176,164 180,171 184,164"/>
  <text lang="en" class="error" x="171" y="153" text-anchor="end">does not fit</text>
  <text lang="ja" class="error" x="171" y="153" text-anchor="end">不合格</text>
  <rect class="error" x="129" y="172" width="102" height="36" rx="5"/>
  <text class="code" x="180" y="194" text-anchor="middle">ZodError</text>
</svg>
