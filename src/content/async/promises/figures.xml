<svg data-name="timeline" viewBox="0 0 360 250">
  <title lang="en">Time runs downwards. The caller calls order, which prints asking and pauses at await. The caller gets a promise and prints carrying on. Then order resumes and prints got 980.</title>
  <title lang="ja">時間は下へ進みます。呼び出された order は asking を出力し、await で止まります。呼び出し側は Promise を受け取って carrying on を出力します。そのあと order が再開し、got 980 を出力します。</title>
  <text lang="en" x="65" y="16" text-anchor="middle">Caller</text>
  <text lang="ja" x="65" y="16" text-anchor="middle">呼び出し側</text>
  <text class="code" x="295" y="16" text-anchor="middle">order()</text>
  <path class="dashed" d="M65 56V100M65 150V212M295 110V164"/>
  <rect x="5" y="26" width="120" height="30" rx="5"/>
  <text class="code" x="65" y="45" text-anchor="middle">done = order()</text>
  <path d="M125 48H227"/><polygon points="227,44 234,48 227,52"/>
  <rect class="accent" x="235" y="40" width="120" height="70" rx="5"/>
  <text class="code" x="295" y="68" text-anchor="middle">'asking'</text>
  <text class="code" x="295" y="94" text-anchor="middle">await</text>
  <path d="M235 105H133"/><polygon points="133,101 126,105 133,109"/>
  <text class="code muted" x="180" y="96" text-anchor="middle">Promise&lt;void&gt;</text>
  <rect x="5" y="100" width="120" height="50" rx="5"/>
  <text class="code" x="65" y="121" text-anchor="middle">'carrying on'</text>
  <text class="code" x="65" y="140" text-anchor="middle">await done</text>
  <text lang="en" class="muted" x="287" y="142" text-anchor="end">paused</text>
  <text lang="ja" class="muted" x="287" y="142" text-anchor="end">一時停止</text>
  <rect class="accent" x="235" y="164" width="120" height="58" rx="5"/>
  <text class="code" x="295" y="197" text-anchor="middle">'got', 980</text>
  <path d="M235 217H133"/><polygon points="133,213 126,217 133,221"/>
  <text lang="en" class="muted" x="180" y="208" text-anchor="middle">fulfilled</text>
  <text lang="ja" class="muted" x="180" y="208" text-anchor="middle">完了</text>
  <rect x="5" y="212" width="120" height="30" rx="5"/>
  <text lang="en" x="65" y="232" text-anchor="middle">resumes</text>
  <text lang="ja" x="65" y="232" text-anchor="middle">再開</text>
</svg>
