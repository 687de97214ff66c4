# Which warehouses should open, and which regions should each serve? All data is made up.

set SITES;
set REGIONS;
param rent{SITES} >= 0;               # k€ a year
param handling{SITES} >= 0;           # k€ a year for each percent of the orders
param capacity{SITES} >= 0;           # percent of the orders
param orders{REGIONS} >= 0;           # percent of all orders
param distance{REGIONS, SITES} >= 0;  # km

check sum{r in REGIONS} orders[r] = 100;

var open{SITES} binary;
var serve{REGIONS, SITES} binary;

minimize cost "Yearly cost (k€)":
  sum{s in SITES} (rent[s] * open[s] + sum{r in REGIONS} handling[s] * orders[r] * serve[r, s]);

minimize reach "Average distance (km)":
  sum{r in REGIONS, s in SITES} orders[r] / 100 * distance[r, s] * serve[r, s];

subject to one_warehouse{r in REGIONS}:
  sum{s in SITES} serve[r, s] = 1;

subject to only_if_open{r in REGIONS, s in SITES}:
  serve[r, s] <= open[s];

subject to within_capacity{s in SITES}:
  sum{r in REGIONS} orders[r] * serve[r, s] <= capacity[s] * open[s];

data;

param : SITES : rent  handling  capacity :=
  Hamburg        270         7        55
  Leipzig        400         9        70
  Cologne        300         4        60
  Munich         390         9        50
  Kassel         290         8       100
  Stuttgart      180        12        40
  Berlin         320        10        50 ;

param : REGIONS : orders :=
  North 13  Northeast 17  East 15  Centre 12  West 15  Southwest 9  South 9  Northwest 10 ;

param distance :
             Hamburg  Leipzig  Cologne  Munich  Kassel  Stuttgart  Berlin :=
  North           40      390      440     750     330        650     340
  Northeast      250      250      570     670     380        630      70
  East           470      100      560     440     360        500     190
  Centre         350      180      290     410      70        330     330
  West           390      470       50     590     210        400     550
  Southwest      660      490      340     270     370         70     650
  South          740      400      560      50     450        210     560
  Northwest      160      400      280     730     240        590     420 ;

end;
