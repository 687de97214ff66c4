# How should an order be split between suppliers? All data is made up.

set SUPPLIERS;
param price{SUPPLIERS} >= 0;          # € per lot
param contract_fee{SUPPLIERS} >= 0;   # €
param faults{SUPPLIERS} >= 0;         # faulty parts per lot
param co2{SUPPLIERS} >= 0;            # kg per lot
param capacity{SUPPLIERS} integer;    # lots

param order := 12;                    # lots
param most_suppliers := 3;

var lots{SUPPLIERS} integer, >= 0;
var contract{SUPPLIERS} binary;

minimize cost "Cost (€)":
  sum{s in SUPPLIERS} (price[s] * lots[s] + contract_fee[s] * contract[s]);

minimize faulty_parts "Faulty parts":
  sum{s in SUPPLIERS} faults[s] * lots[s];

minimize emissions "CO2 (kg)":
  sum{s in SUPPLIERS} co2[s] * lots[s];

subject to fill_the_order:
  sum{s in SUPPLIERS} lots[s] = order;

subject to few_suppliers:
  sum{s in SUPPLIERS} contract[s] <= most_suppliers;

subject to within_capacity{s in SUPPLIERS}:
  lots[s] <= capacity[s] * contract[s];

data;

param : SUPPLIERS :  price  contract_fee  faults  co2  capacity :=
  Local            5240.50           400      21  110         6
  Regional         4780.00           650      26  260         7
  Overseas         3915.25          1800      17  940         9
  Budget           3690.00           900      48  520         8
  Premium          5875.75           500       6  380         5 ;

end;
