# Settings of a fixgw venue. Check them with "fixgw check", and run them with "fixgw serve".
# Only sessions and symbols are required; the other values here are the defaults.
# Paths are relative to this file. A variable such as FIXGW_FIX_LISTEN overrides its key.

venue:
  comp_id: FIXGW            # your clients' TargetCompID
  hours: always             # regular hours at any time of day

data_dir: data              # the journal: the book, the sequence numbers and every report

fix:
  listen: "127.0.0.1:9878"  # one port for all sessions; beyond loopback, each needs a password

http:
  listen: "127.0.0.1:9880"  # GET /healthz

fees:                       # dollars per share; a rebate is negative
  take: "0.0030"
  make: "-0.0020"

crosses:
  exposure: 100ms           # how long a Rule 72(d) cross is open to price improvement

log:
  level: info               # debug, info, warn or error
  format: text              # or json

# group: C, G1, G2 or G3 for a symbol in the Tick Size Pilot. G1 to G3 are quoted in steps of $0.05.
# Also: round_lot (100), tick ($0.01, or $0.0001 under $1.00) and tier (2).
symbols:
  - {symbol: ABC}
  - {symbol: XYZ}
  - {symbol: AAPL}
  - {symbol: PLTC, group: C}
  - {symbol: PLT1, group: G1}
  - {symbol: PLT2, group: G2}
  - {symbol: PLT3, group: G3}

# FINRA's pilot list, Nasdaq Trader's directories, or a CSV with a Symbol column.
# Later files add to earlier ones, and the symbols above have the last word.
symbol_files: []

# A firm needs an entry only for its accounts and limits.
firms:
  - name: A
    own_accounts: [PROP1]   # these cannot take part in a Rule 72(d) cross
    max_order_shares: 1000000
    max_order_value: 50000000

# comp_id:  the client's SenderCompID
# version:  FIX.4.2 or FIX.4.4
# role:     orders (the default), quotes, drop_copy or market_data
# firm:     the comp_id unless set; a drop_copy session lists "firms", or sees all
# password: sent in tag 554 or 96; put quotes around it
# Switches, all off unless set to true:
#   retail, market_maker, dmm, cancel_on_disconnect, reset_on_logon, strict
sessions:
  - {comp_id: BRKA, version: FIX.4.2, firm: A}
  - {comp_id: BRKB, version: FIX.4.4, firm: B, retail: true}
  - {comp_id: PLAY, version: FIX.4.4}                  # "fixgw play" sends order flow as this session,
  - {comp_id: QUOTES, version: FIX.4.4, role: quotes}  # and other markets' quotes as this one
  - {comp_id: DROP, version: FIX.4.4, role: drop_copy}
  - {comp_id: MD, version: FIX.4.4, role: market_data}
