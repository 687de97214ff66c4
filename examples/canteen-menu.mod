# How many portions of each food should a day's canteen meals hold? All data is made up.

set FOODS;
set NUTRIENTS;
param price{FOODS} >= 0;              # € a portion
param co2{FOODS} >= 0;                # g a portion
param most_portions{FOODS} integer;
param content{FOODS, NUTRIENTS} >= 0;
param least{NUTRIENTS} default 0;
param most{NUTRIENTS};

var portions{f in FOODS} integer, >= 0, <= most_portions[f];

minimize cost "Cost (€ a person)":
  sum{f in FOODS} price[f] * portions[f];

minimize emissions "CO2 (g a person)":
  sum{f in FOODS} co2[f] * portions[f];

maximize protein "Protein (g)":
  sum{f in FOODS} content[f, "Protein"] * portions[f];

subject to healthy{n in NUTRIENTS}:
  least[n] <= sum{f in FOODS} content[f, n] * portions[f] <= most[n];

data;

param : FOODS : price   co2  most_portions :=
  Bread          0.25    90              3
  Oats           0.15    80              1
  Rice           0.20   330              2
  Potatoes       0.30    60              2
  Lentils        0.45   110              1
  Tofu           1.10   250              1
  Chicken        1.40   820              1
  Salmon         2.90   640              1
  Eggs           0.55   380              1
  Cheese         0.60   430              2
  Yoghurt        0.40   260              2
  Broccoli       0.65    70              2
  Apple          0.35    40              2
  Nuts           0.70    30              2 ;

param : NUTRIENTS : least  most :=
  Energy             2000  2300     # kcal
  Protein              60   130     # g
  Fat                  50    85     # g
  Fibre                30    60     # g
  Calcium             800  2000 ;   # mg

param content :
            Energy  Protein  Fat  Fibre  Calcium :=
  Bread        200        7    2      5       40
  Oats         230        8    4      6       30
  Rice         260        5    1      1       10
  Potatoes     190        5    0      5       20
  Lentils      230       18    1     12       40
  Tofu         190       20   11      2      300
  Chicken      240       38    9      0       15
  Salmon       280       28   18      0       20
  Eggs         150       13   10      0       55
  Cheese       160       10   13      0      290
  Yoghurt      120        7    6      0      230
  Broccoli      60        5    1      5       80
  Apple         90        0    0      4       10
  Nuts         190        6   17      3       60 ;

end;
