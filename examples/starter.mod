# A small model to start from, with made-up data. Change anything: it is checked as you type.

set SITES;
param profit{SITES};
param emissions{SITES};

var open{SITES} binary;

maximize total_profit "Profit (k€)":
  sum{s in SITES} profit[s] * open[s];

minimize total_emissions "Emissions (t)":
  sum{s in SITES} emissions[s] * open[s];

subject to at_most_three:
  sum{s in SITES} open[s] <= 3;

data;

param : SITES : profit emissions :=
  North            900        85
  South            700        40
  East             400        50
  West             250        10
  Centre           620        66 ;

end;
