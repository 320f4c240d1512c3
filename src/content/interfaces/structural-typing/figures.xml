<svg data-name="fit" viewBox="0 0 360 196">
  <title lang="en">Tea has yen and ml, so it fits Priced, which asks only for yen. A napkin has a colour but no yen, so it does not fit.</title>
  <title lang="ja">お茶には yen と ml があり、yen だけを求める Priced に合います。ナプキンには yen がないので、合いません。</title>
  <rect x="110" y="4" width="140" height="54" rx="6" class="accent" />
  <text x="180" y="25" text-anchor="middle" class="code accent">Priced</text>
  <text x="180" y="46" text-anchor="middle" class="code">yen: number</text>
  <line x1="86" y1="112" x2="140.6" y2="66.5" class="accent" />
  <polygon points="146,62 142.9,69.2 138.4,63.8" class="accent" />
  <line x1="274" y1="112" x2="219.4" y2="66.5" class="error dashed" />
  <polygon points="214,62 221.6,63.8 217.1,69.2" class="error" />
  <text x="66" y="86" text-anchor="middle" class="accent" lang="en">fits</text>
  <text x="66" y="86" text-anchor="middle" class="accent" lang="ja">合う</text>
  <text x="306" y="86" text-anchor="middle" class="error" lang="en">does not fit</text>
  <text x="306" y="86" text-anchor="middle" class="error" lang="ja">合わない</text>
  <rect x="4" y="114" width="168" height="78" rx="6" />
  <text x="14" y="135" class="code">tea</text>
  <text x="14" y="158" class="code accent">yen: 150</text>
  <text x="14" y="179" class="code muted">ml: 500</text>
  <text x="128" y="179" text-anchor="middle" class="muted" lang="en">ignored</text>
  <text x="128" y="179" text-anchor="middle" class="muted" lang="ja">問わない</text>
  <rect x="188" y="114" width="168" height="78" rx="6" />
  <text x="198" y="135" class="code">napkin</text>
  <text x="198" y="158" class="error" lang="en">no yen</text>
  <text x="198" y="158" class="error" lang="ja">yen がない</text>
  <text x="198" y="179" class="code muted">colour: 'white'</text>
</svg>
