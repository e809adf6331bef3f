return [[
<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round">
  <rect x="4" y="3" width="16" height="18" rx="2.5"/>
  <path d="M8 8h8M8 12h8M8 16.2l1.4 1.4 2.8-2.8"/>
</svg>
]]
