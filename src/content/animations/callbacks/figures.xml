<svg data-name="order" viewBox="0 0 360 232">
  <title lang="en">Three timelines. On the first render, start and done fire together. In a full run, done fires at the end. When a second click interrupts, done fires early, then start fires for the new animation, and done again at its end.</title>
  <title lang="ja">3 本のタイムラインです。最初の描画では start と done が続けて発生します。通常の再生では、最後に done が発生します。2 回目のクリックで中断すると done が早く発生し、新しいアニメーションの start と done が続きます。</title>
  <text x="10" y="18" class="muted" lang="en">First render</text>
  <text x="10" y="18" class="muted" lang="ja">最初の描画</text>
  <circle cx="16" cy="36" r="5" class="accent" />
  <text x="30" y="40" class="code">start, done</text>
  <text x="10" y="76" class="muted" lang="en">A full run</text>
  <text x="10" y="76" class="muted" lang="ja">最後まで再生</text>
  <rect x="10" y="84" width="200" height="24" rx="6" class="accent" />
  <text x="110" y="100" text-anchor="middle" class="code">left =&gt; right</text>
  <text x="10" y="124" class="code">start</text>
  <text x="210" y="124" text-anchor="end" class="code">done</text>
  <text x="10" y="162" class="muted" lang="en">Interrupted</text>
  <text x="10" y="162" class="muted" lang="ja">中断</text>
  <text x="156" y="162" class="muted" lang="en">second click</text>
  <text x="156" y="162" class="muted" lang="ja">2 回目のクリック</text>
  <line x1="148" y1="148" x2="148" y2="162" />
  <polygon points="148,169 144.5,162 151.5,162" />
  <rect x="10" y="170" width="136" height="24" rx="6" class="error" />
  <text x="78" y="186" text-anchor="middle" class="code">left =&gt; right</text>
  <rect x="150" y="170" width="200" height="24" rx="6" class="accent" />
  <text x="250" y="186" text-anchor="middle" class="code">right =&gt; left</text>
  <text x="10" y="212" class="code">start</text>
  <text x="142" y="212" text-anchor="end" class="code error">done</text>
  <text x="154" y="212" class="code">start</text>
  <text x="350" y="212" text-anchor="end" class="code">done</text>
</svg>
