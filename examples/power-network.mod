# Which plants should supply two towns, and over which lines? Large plants are cheaper per MW, and a
# line's losses grow with the square of its load. All data is made up.

set PLANTS;
set TOWNS;
set LINES within PLANTS cross TOWNS;
param fixed_cost{PLANTS} >= 0;        # M€ a year, if it is built at all
param size_cost{PLANTS} >= 0;         # M€ a year for the first MW
param fuel_cost{PLANTS} >= 0;         # M€ a year per MW
param co2{PLANTS} >= 0;               # kt a year per MW
param most{PLANTS} >= 0;              # MW
param demand{TOWNS} >= 0;             # MW
param loss{LINES} >= 0;               # MW lost per MW² sent

param scale := 0.7;                   # twice the size costs 2 ^ 0.7 times as much

var build{PLANTS} binary;
var output_MW{p in PLANTS} >= 0, <= most[p];
var sent_MW{(p, t) in LINES} >= 0, <= most[p];

minimize cost "Cost (M€)":
  sum{p in PLANTS}
    (fixed_cost[p] * build[p] + size_cost[p] * output_MW[p] ^ scale + fuel_cost[p] * output_MW[p]);

minimize emissions "CO2 (kt)":
  sum{p in PLANTS} co2[p] * output_MW[p];

subject to only_if_built{p in PLANTS}:
  output_MW[p] <= most[p] * build[p];

subject to all_sent{p in PLANTS}:
  sum{(p, t) in LINES} sent_MW[p, t] = output_MW[p];

subject to supplied{t in TOWNS}:
  sum{(p, t) in LINES} (sent_MW[p, t] - loss[p, t] * sent_MW[p, t] ^ 2) >= demand[t];

data;

param : PLANTS :  fixed_cost  size_cost  fuel_cost   co2  most :=
  Gas                      2        0.5       0.30   3.2   110
  Wood                     3        1.1       0.38   0.6    50
  Hydro                    6        2.4       0.02   0.1    70 ;

param : TOWNS : demand :=
  Harbour           55
  Upland            35 ;

param : LINES :     loss :=
  Gas    Harbour  0.0004
  Gas    Upland   0.0020
  Wood   Harbour  0.0010
  Hydro  Harbour  0.0030
  Hydro  Upland   0.0008 ;

end;
