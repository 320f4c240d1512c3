<svg data-name="timeline" viewBox="0 0 360 226">
  <title lang="en">Two timelines of 1000 ms. With no offsets, the box is farthest out at 0.5, after 500 ms. With the offsets 0, 0.2 and 1, it is farthest out after 200 ms and returns slowly.</title>
  <title lang="ja">1000 ms のタイムラインが 2 本あります。オフセットなしでは 0.5、つまり 500 ms の時点で箱が最も遠くに達します。オフセットが 0、0.2、1 なら 200 ms で達し、ゆっくり戻ります。</title>
  <text x="330" y="20" text-anchor="end" class="muted" lang="en">no offsets</text>
  <text x="330" y="20" text-anchor="end" class="muted" lang="ja">オフセットなし</text>
  <line x1="30" y1="70" x2="330" y2="70" />
  <line x1="180" y1="26" x2="180" y2="70" class="dashed" />
  <polyline points="30,70 180,26 330,70" />
  <circle cx="30" cy="70" r="5" />
  <circle cx="180" cy="26" r="5" />
  <circle cx="330" cy="70" r="5" />
  <text x="30" y="92" text-anchor="middle" class="code">0</text>
  <text x="180" y="92" text-anchor="middle" class="code">0.5</text>
  <text x="330" y="92" text-anchor="middle" class="code">1</text>
  <text x="330" y="128" text-anchor="end" class="accent" lang="en">with offsets</text>
  <text x="330" y="128" text-anchor="end" class="accent" lang="ja">オフセットあり</text>
  <line x1="30" y1="174" x2="330" y2="174" />
  <line x1="90" y1="130" x2="90" y2="174" class="dashed" />
  <polyline points="30,174 90,130 330,174" class="accent" />
  <circle cx="30" cy="174" r="5" class="accent" />
  <circle cx="90" cy="130" r="5" class="accent" />
  <circle cx="330" cy="174" r="5" class="accent" />
  <text x="30" y="196" text-anchor="middle" class="code accent">0</text>
  <text x="90" y="196" text-anchor="middle" class="code accent">0.2</text>
  <text x="330" y="196" text-anchor="middle" class="code accent">1</text>
  <text x="30" y="216" text-anchor="middle" class="muted">0 ms</text>
  <text x="90" y="216" text-anchor="middle" class="muted">200 ms</text>
  <text x="180" y="216" text-anchor="middle" class="muted">500 ms</text>
  <text x="326" y="216" text-anchor="middle" class="muted">1000 ms</text>
</svg>
