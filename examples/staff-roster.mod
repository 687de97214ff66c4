# How many people should start their working week on each day? All data is made up.

set DAYS;
set WEEKEND within DAYS;
param number{DAYS} integer;           # Monday is 1
param needed{DAYS} integer;           # the fewest that can run the shop
param wanted{DAYS} integer;           # enough for no queues
param wage{DAYS} >= 0;                # € a shift
param agency_wage := 260;             # € a shift

# Staff work five days in a row, and then have two off.
set ON_DUTY{d in DAYS} := {s in DAYS: (number[d] - number[s]) mod 7 < 5};

var staff_starting{d in DAYS} integer, >= 0, <= wanted[d];
var agency_shifts{DAYS} integer, >= 0, <= 3;
var people_short{d in DAYS} integer, >= 0, <= wanted[d] - needed[d];

minimize cost "Wages (€ a week)":
  sum{d in DAYS, s in ON_DUTY[d]} wage[d] * staff_starting[s]
  + agency_wage * sum{d in DAYS} agency_shifts[d];

minimize shortfall "Shifts left short":
  sum{d in DAYS} people_short[d];

minimize weekend_work "Weekend shifts of own staff":
  sum{d in WEEKEND, s in ON_DUTY[d]} staff_starting[s];

subject to cover{d in DAYS}:
  sum{s in ON_DUTY[d]} staff_starting[s] + agency_shifts[d] + people_short[d] >= wanted[d];

data;

set WEEKEND := Saturday Sunday;

param : DAYS : number  needed  wanted  wage :=
  Monday            1       8      10   150
  Tuesday           2       7       9   150
  Wednesday         3       8      11   150
  Thursday          4       9      12   150
  Friday            5      12      16   150
  Saturday          6      14      18   190
  Sunday            7       6       9   225 ;

end;
