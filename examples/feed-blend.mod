# How should a tonne of poultry feed be blended? All data is made up.

set INGREDIENTS;
set NUTRIENTS;
param price{INGREDIENTS} >= 0;        # € per kg
param co2{INGREDIENTS} >= 0;          # kg per kg
param imported{INGREDIENTS} >= 0;     # the share that comes from overseas
param most_kg{INGREDIENTS} >= 0;
param content{INGREDIENTS, NUTRIENTS} >= 0;
param least{NUTRIENTS};
param most{NUTRIENTS};

var kg{i in INGREDIENTS} >= 0, <= most_kg[i];

minimize cost "Cost (€)":
  sum{i in INGREDIENTS} price[i] * kg[i];

minimize emissions "CO2 (kg)":
  sum{i in INGREDIENTS} co2[i] * kg[i];

minimize imports "Imports (kg)":
  sum{i in INGREDIENTS} imported[i] * kg[i];

subject to one_tonne:
  sum{i in INGREDIENTS} kg[i] = 1000;

subject to nourishing{n in NUTRIENTS}:
  least[n] <= sum{i in INGREDIENTS} content[i, n] * kg[i] / 1000 <= most[n];

data;

param : INGREDIENTS :  price   co2  imported  most_kg :=
  Wheat                 0.25  0.52       0        600
  Maize                 0.21  0.40       0.8      600
  Barley                0.22  0.45       0        200
  "Soya meal"           0.38  1.60       1        350
  "Rapeseed meal"       0.33  0.75       0.1      150
  "Sunflower meal"      0.29  0.55       0.7      120
  Peas                  0.37  0.25       0.3      250
  "Potato protein"      1.15  1.10       0         60
  "Algae meal"          1.40  0.30       0.6       50
  "Rapeseed oil"        1.05  1.90       0.2       50 ;

param : NUTRIENTS : least  most :=
  Energy             12.0  13.5     # MJ per kg
  Protein             190   230     # g per kg
  Fibre                20    55 ;   # g per kg

param content :
                    Energy  Protein  Fibre :=
  Wheat               12.9      115     25
  Maize               13.7       85     22
  Barley              11.4      105     48
  "Soya meal"          9.9      470     38
  "Rapeseed meal"      7.6      340    120
  "Sunflower meal"     7.2      360    170
  Peas                11.2      220     55
  "Potato protein"    14.5      770      7
  "Algae meal"        12.0      580     30
  "Rapeseed oil"      36.5        0      0 ;

end;
