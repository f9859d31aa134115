routing: {timeout: 1h}
symbols:
  - {symbol: ABC}
  - {symbol: XYZ}
  - {symbol: RTE}
  - {symbol: HALT}
sessions:
  - {comp_id: BRKA, version: FIX.4.2, firm: A}
  - {comp_id: BRKB, version: FIX.4.4, firm: B}
  - {comp_id: BRKC, version: FIX.4.4, firm: C}
  - {comp_id: DROP, version: FIX.4.4, role: drop_copy}
  - {comp_id: QUOTES, version: FIX.4.4, role: quotes}
  - {comp_id: ROUTER, version: FIX.4.4, role: router}
