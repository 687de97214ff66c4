# How should a fund divide its money between at most four of ten assets? All data is made up.

set ASSETS;
set FACTORS;                          # what moves many assets at once
param expected{ASSETS};               # return, in % a year
param own_risk{ASSETS} >= 0;          # standard deviation that no factor explains, in % a year
param exposure{ASSETS, FACTORS};      # % a year, per standard deviation of the factor

param most_holdings := 4;
param least_share := 0.1;             # of an asset that is held at all
param most_share := 0.5;

var hold{ASSETS} binary;
var share{ASSETS} >= 0, <= most_share;

minimize risk "Variance (%²)":
  sum{f in FACTORS} (sum{a in ASSETS} exposure[a, f] * share[a]) ^ 2
  + sum{a in ASSETS} (own_risk[a] * share[a]) ^ 2;

maximize gain "Expected return (%)":
  sum{a in ASSETS} expected[a] * share[a];

subject to fully_invested:
  sum{a in ASSETS} share[a] = 1;

subject to few_holdings:
  sum{a in ASSETS} hold[a] <= most_holdings;

subject to worth_holding{a in ASSETS}:
  share[a] >= least_share * hold[a];

subject to only_if_held{a in ASSETS}:
  share[a] <= most_share * hold[a];

data;

set FACTORS := Market Rates;

param : ASSETS :      expected  own_risk :=
  "State bonds"            2.4       3
  "Company bonds"          3.6       4
  Gold                     3.0      14
  Property                 5.4       9
  Utilities                5.0       8
  Health                   6.8      10
  Industry                 7.2       9
  Technology               9.6      15
  "Small firms"            8.6      12
  "Emerging markets"      10.2      18 ;

param exposure :
                      Market  Rates :=
  "State bonds"           -1      5
  "Company bonds"          3      4
  Gold                    -2      2
  Property                 9      5
  Utilities                7      3
  Health                  10      0
  Industry                14     -2
  Technology              18     -1
  "Small firms"           16     -3
  "Emerging markets"      17      1 ;

end;
