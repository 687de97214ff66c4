# How thick should the bars of a steel footbridge be? All data is made up.

set BARS;                             # groups of bars that share one cross-section
param length{BARS} > 0;               # m, of the whole group
param crowd_force{BARS} >= 0;         # kN in each bar under a crowd
param wind_force{BARS} >= 0;          # kN in each bar in a storm

param crowd := 400;                   # kN on the whole bridge
param wind := 90;                     # kN
param stiffness := 21;                # kN per cm² that stretch a metre of bar by 1 mm
param strength := 16;                 # kN per cm²
param density := 0.000785;            # t per cm² and m

var area_cm2{b in BARS} >= (crowd_force[b] + wind_force[b]) / strength, <= 70;

minimize steel "Steel (t)":
  sum{b in BARS} density * length[b] * area_cm2[b];

# By virtual work, each bar adds its force squared times its length, over its stiffness.
minimize sag "Sag (mm)":
  sum{b in BARS} (crowd_force[b] ^ 2 * length[b] / (crowd * stiffness)) / area_cm2[b];

minimize sway "Sway (mm)":
  sum{b in BARS} (wind_force[b] ^ 2 * length[b] / (wind * stiffness)) / area_cm2[b];

subject to crane_can_lift_it:
  sum{b in BARS} density * length[b] * area_cm2[b] <= 11;

data;

param : BARS :     length  crowd_force  wind_force :=
  "Top chords"         54          330          10
  "Bottom chords"      60          280          70
  Diagonals            85          150           0
  "Wind bracing"       78            0          95
  "Cross beams"        33           40         110 ;

end;
