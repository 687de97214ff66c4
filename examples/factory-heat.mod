# Which sources of heat should a factory use, and how much of each? All data is made up.

set SOURCES;
param fixed_cost{SOURCES} >= 0;       # € a year, if it is used at all
param price{SOURCES} >= 0;            # € per MWh
param co2{SOURCES} >= 0;              # t per MWh
param least{SOURCES} >= 0;            # MWh a year, if it is used at all
param most{SOURCES} >= 0;             # MWh a year

param demand := 10000;                # MWh a year

var use{SOURCES} binary;
var heat_MWh{SOURCES} >= 0;

minimize cost "Cost (€)":
  sum{s in SOURCES} (fixed_cost[s] * use[s] + price[s] * heat_MWh[s]);

minimize emissions "CO2 (t)":
  sum{s in SOURCES} co2[s] * heat_MWh[s];

subject to enough_heat:
  sum{s in SOURCES} heat_MWh[s] = demand;

subject to worth_running{s in SOURCES}:
  heat_MWh[s] >= least[s] * use[s];

subject to within_capacity{s in SOURCES}:
  heat_MWh[s] <= most[s] * use[s];

data;

param : SOURCES :  fixed_cost  price   co2  least   most :=
  Coal                  20000     31  0.38   3500  10000
  Gas                   55000     52  0.21      0  10000
  "Wood chips"         160000     58  0.04   1000   4000
  "Heat pump"          210000     72  0.08    500   6000
  Biogas                58000    120  0.02      0   3500
  Solar                290000      4  0         0   1500 ;

end;
