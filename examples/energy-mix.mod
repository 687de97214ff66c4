# How many plants of each kind should a city's utility build? All data is made up.

set PLANTS;
param cost{PLANTS} >= 0;              # M€ a year, building and running
param output{PLANTS} >= 0;            # GWh a year
param firm{PLANTS} >= 0;              # MW that can be counted on at the winter peak
param co2{PLANTS} >= 0;               # kt a year
param land{PLANTS} >= 0;              # hectares
param most{PLANTS} integer;

param demand := 1800;                 # GWh a year
param peak := 300;                    # MW

var build{p in PLANTS} integer, >= 0, <= most[p];

minimize yearly_cost "Cost (M€ a year)":
  sum{p in PLANTS} cost[p] * build[p];

minimize emissions "CO2 (kt a year)":
  sum{p in PLANTS} co2[p] * build[p];

minimize land_use "Land (ha)":
  sum{p in PLANTS} land[p] * build[p];

subject to enough_energy:
  sum{p in PLANTS} output[p] * build[p] >= demand;

subject to enough_at_the_peak:
  sum{p in PLANTS} firm[p] * build[p] >= peak;

subject to batteries_need_a_surplus:
  2 * build["Battery"] <= build["Solar park"] + build["Wind farm"] + 3 * build["Offshore wind"];

data;

param : PLANTS :  cost  output  firm  co2  land  most :=
  "Gas turbine"   27.5     420   100  165     4     4
  "Wind farm"      8.9     150     6    2   110     6
  "Offshore wind" 39.0     440    22    5     0     2
  "Solar park"     4.6      85     0    3    95     6
  Biomass         24.0     190    28   12   240     2
  Geothermal      21.5     140    19    4     3     2
  Battery          7.2       0    35    1     2     6 ;

end;
