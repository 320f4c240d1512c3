<svg data-name="path" viewBox="0 0 360 262">
  <title lang="en">The file ja.json is requested by TranslateHttpLoader. TranslateService keeps its texts. The pipe looks up the key menu.title there, and the page shows the Japanese text.</title>
  <title lang="ja">TranslateHttpLoader が ja.json を取得し、TranslateService がその文言を保持します。パイプがキー menu.title を引き、画面に日本語の文言が表示されます。</title>
  <rect x="10" y="6" width="210" height="32" rx="6" />
  <text x="115" y="26" text-anchor="middle" class="code">assets/i18n/ja.json</text>
  <text x="230" y="27" class="muted" lang="en">holds the texts</text>
  <text x="230" y="27" class="muted" lang="ja">文言を書いておく</text>
  <line x1="115" y1="38" x2="115" y2="52" />
  <polygon points="115,59 111.5,52 118.5,52" />
  <rect x="10" y="60" width="210" height="32" rx="6" />
  <text x="115" y="80" text-anchor="middle" class="code">TranslateHttpLoader</text>
  <text x="230" y="81" class="muted" lang="en">requests the file</text>
  <text x="230" y="81" class="muted" lang="ja">ファイルを取得する</text>
  <line x1="115" y1="92" x2="115" y2="106" />
  <polygon points="115,113 111.5,106 118.5,106" />
  <rect x="10" y="114" width="210" height="32" rx="6" />
  <text x="115" y="134" text-anchor="middle" class="code">TranslateService</text>
  <text x="230" y="135" class="muted" lang="en">keeps the texts</text>
  <text x="230" y="135" class="muted" lang="ja">文言を保持する</text>
  <line x1="115" y1="146" x2="115" y2="160" />
  <polygon points="115,167 111.5,160 118.5,160" />
  <rect x="10" y="168" width="210" height="32" rx="6" />
  <text x="115" y="188" text-anchor="middle" class="code">'menu.title' | translate</text>
  <text x="230" y="189" class="muted" lang="en">looks up a key</text>
  <text x="230" y="189" class="muted" lang="ja">キーで文言を引く</text>
  <line x1="115" y1="200" x2="115" y2="214" class="accent" />
  <polygon points="115,221 111.5,214 118.5,214" class="accent" />
  <rect x="10" y="222" width="210" height="32" rx="6" class="accent" />
  <text x="115" y="242" text-anchor="middle" lang="en">お品書き</text>
  <text x="115" y="242" text-anchor="middle" lang="ja">お品書き</text>
  <text x="230" y="243" class="muted" lang="en">on the page</text>
  <text x="230" y="243" class="muted" lang="ja">画面に表示される</text>
</svg>
