<svg data-name="two-way" viewBox="0 0 360 176">
  <title lang="en">The object Size has four properties. Small leads to 0 and Large to 1. In the reverse mapping, 0 leads to Small and 1 to Large.</title>
  <title lang="ja">Size オブジェクトには 4 つのプロパティがあります。Small の値は 0、Large の値は 1 です。逆引きでは、0 の値が Small、1 の値が Large です。</title>
  <text x="180" y="20" text-anchor="middle" class="code">enum Size { Small, Large }</text>
  <line x1="180" y1="30" x2="180" y2="46" />
  <polygon points="176,46 184,46 180,53" />
  <rect x="4" y="58" width="352" height="114" rx="8" />
  <text x="94" y="84" text-anchor="middle" lang="en">Name to number</text>
  <text x="94" y="84" text-anchor="middle" lang="ja">名前から数値</text>
  <text x="266" y="84" text-anchor="middle" class="accent" lang="en">Number to name</text>
  <text x="266" y="84" text-anchor="middle" class="accent" lang="ja">数値から名前（逆引き）</text>
  <rect x="16" y="96" width="156" height="64" rx="6" />
  <text x="62" y="122" class="code">Small: 0</text>
  <text x="62" y="144" class="code">Large: 1</text>
  <rect x="188" y="96" width="156" height="64" rx="6" class="accent" />
  <text x="230" y="122" class="code">0: 'Small'</text>
  <text x="230" y="144" class="code">1: 'Large'</text>
</svg>
