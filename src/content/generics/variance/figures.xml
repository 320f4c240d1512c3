<svg data-name="directions" viewBox="0 0 360 250">
  <title lang="en">Sushi is assignable to Dish. Supplier of Sushi is assignable to Supplier of Dish, the same direction. Packer of Dish is assignable to Packer of Sushi, the opposite direction. A Shelf, which gives and takes, is assignable in neither direction.</title>
  <title lang="ja">Sushi は Dish に代入できます。値を出す Supplier は同じ向きに、値を受け取る Packer は逆向きに代入できます。両方をする Shelf は、どちら向きにも代入できません。</title>
  <rect x="4" y="4" width="130" height="32" rx="6" />
  <text x="69" y="24" text-anchor="middle" class="code">Sushi</text>
  <rect x="226" y="4" width="130" height="32" rx="6" />
  <text x="291" y="24" text-anchor="middle" class="code">Dish</text>
  <line x1="142" y1="20" x2="211" y2="20" />
  <polygon points="218,20 211,23.5 211,16.5" />
  <text x="180" y="64" text-anchor="middle" lang="en">Gives T: covariant</text>
  <text x="180" y="64" text-anchor="middle" lang="ja">T を出す：共変</text>
  <rect x="4" y="72" width="130" height="32" rx="6" />
  <text x="69" y="92" text-anchor="middle" class="code">Supplier&lt;Sushi&gt;</text>
  <rect x="226" y="72" width="130" height="32" rx="6" />
  <text x="291" y="92" text-anchor="middle" class="code">Supplier&lt;Dish&gt;</text>
  <line x1="142" y1="88" x2="211" y2="88" class="accent" />
  <polygon points="218,88 211,91.5 211,84.5" class="accent" />
  <text x="180" y="134" text-anchor="middle" lang="en">Takes T: contravariant</text>
  <text x="180" y="134" text-anchor="middle" lang="ja">T を受け取る：反変</text>
  <rect x="4" y="142" width="130" height="32" rx="6" />
  <text x="69" y="162" text-anchor="middle" class="code">Packer&lt;Sushi&gt;</text>
  <rect x="226" y="142" width="130" height="32" rx="6" />
  <text x="291" y="162" text-anchor="middle" class="code">Packer&lt;Dish&gt;</text>
  <line x1="218" y1="158" x2="149" y2="158" class="accent" />
  <polygon points="142,158 149,154.5 149,161.5" class="accent" />
  <text x="180" y="204" text-anchor="middle" lang="en">Gives and takes T: invariant</text>
  <text x="180" y="204" text-anchor="middle" lang="ja">T を出し入れする：不変</text>
  <rect x="4" y="212" width="130" height="32" rx="6" />
  <text x="69" y="232" text-anchor="middle" class="code">Shelf&lt;Sushi&gt;</text>
  <rect x="226" y="212" width="130" height="32" rx="6" />
  <text x="291" y="232" text-anchor="middle" class="code">Shelf&lt;Dish&gt;</text>
  <path d="M142 228h24M194 228h24" class="error dashed" />
  <path d="M174 222l12 12M186 222l-12 12" class="error" />
</svg>
