<svg data-name="bits" viewBox="0 0 360 168">
  <title lang="en">Three binary columns: Wheat is worth 4, Milk 2 and Egg 1. Egg is 001 and Wheat is 100. Egg | Wheat is 101, which is 5.</title>
  <title lang="ja">2 進数の 3 つの桁は、Wheat が 4、Milk が 2、Egg が 1 です。Egg は 001、Wheat は 100 です。Egg | Wheat は 101 で、5 になります。</title>
  <text x="148" y="20" text-anchor="middle" class="code muted">Wheat</text>
  <text x="204" y="20" text-anchor="middle" class="code muted">Milk</text>
  <text x="260" y="20" text-anchor="middle" class="code muted">Egg</text>
  <line x1="12" y1="114" x2="348" y2="114" />
  <text x="12" y="51" class="code">Egg</text>
  <rect x="124" y="32" width="48" height="30" rx="4" />
  <text x="148" y="51" text-anchor="middle" class="code muted">0</text>
  <rect x="180" y="32" width="48" height="30" rx="4" />
  <text x="204" y="51" text-anchor="middle" class="code muted">0</text>
  <rect x="236" y="32" width="48" height="30" rx="4" class="accent" />
  <text x="260" y="51" text-anchor="middle" class="code">1</text>
  <text x="304" y="51" class="code">= 1</text>
  <text x="12" y="91" class="code">Wheat</text>
  <rect x="124" y="72" width="48" height="30" rx="4" class="accent" />
  <text x="148" y="91" text-anchor="middle" class="code">1</text>
  <rect x="180" y="72" width="48" height="30" rx="4" />
  <text x="204" y="91" text-anchor="middle" class="code muted">0</text>
  <rect x="236" y="72" width="48" height="30" rx="4" />
  <text x="260" y="91" text-anchor="middle" class="code muted">0</text>
  <text x="304" y="91" class="code">= 4</text>
  <text x="12" y="145" class="code">Egg | Wheat</text>
  <rect x="124" y="126" width="48" height="30" rx="4" class="accent" />
  <text x="148" y="145" text-anchor="middle" class="code">1</text>
  <rect x="180" y="126" width="48" height="30" rx="4" />
  <text x="204" y="145" text-anchor="middle" class="code muted">0</text>
  <rect x="236" y="126" width="48" height="30" rx="4" class="accent" />
  <text x="260" y="145" text-anchor="middle" class="code">1</text>
  <text x="304" y="145" class="code">= 5</text>
</svg>
