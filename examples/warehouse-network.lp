\ Which warehouses should open, and which regions should each serve?
\ All data is made up.
Minimize multi-objectives
 Yearly_cost_(k€):
  270 open[Hamburg] + 400 open[Leipzig] + 300 open[Cologne] + 390 open[Munich]
  + 290 open[Kassel] + 180 open[Stuttgart] + 320 open[Berlin] + 94 serve[North,Hamburg]
  + 117 serve[North,Leipzig] + 46 serve[North,Cologne] + 121 serve[North,Munich]
  + 115 serve[North,Kassel] + 155 serve[North,Stuttgart] + 135 serve[North,Berlin]
  + 124 serve[Northeast,Hamburg] + 153 serve[Northeast,Leipzig] + 60 serve[Northeast,Cologne]
  + 158 serve[Northeast,Munich] + 150 serve[Northeast,Kassel] + 203 serve[Northeast,Stuttgart]
  + 177 serve[Northeast,Berlin] + 109 serve[East,Hamburg] + 135 serve[East,Leipzig]
  + 53 serve[East,Cologne] + 140 serve[East,Munich] + 132 serve[East,Kassel]
  + 179 serve[East,Stuttgart] + 156 serve[East,Berlin] + 124 serve[Centre,Hamburg]
  + 153 serve[Centre,Leipzig] + 60 serve[Centre,Cologne] + 158 serve[Centre,Munich]
  + 150 serve[Centre,Kassel] + 203 serve[Centre,Stuttgart] + 177 serve[Centre,Berlin]
  + 109 serve[West,Hamburg] + 135 serve[West,Leipzig] + 53 serve[West,Cologne]
  + 140 serve[West,Munich] + 132 serve[West,Kassel] + 179 serve[West,Stuttgart]
  + 156 serve[West,Berlin] + 65 serve[Southwest,Hamburg] + 81 serve[Southwest,Leipzig]
  + 32 serve[Southwest,Cologne] + 84 serve[Southwest,Munich] + 79 serve[Southwest,Kassel]
  + 107 serve[Southwest,Stuttgart] + 94 serve[Southwest,Berlin] + 65 serve[South,Hamburg]
  + 81 serve[South,Leipzig] + 32 serve[South,Cologne] + 84 serve[South,Munich]
  + 79 serve[South,Kassel] + 107 serve[South,Stuttgart] + 94 serve[South,Berlin]
  + 87 serve[Northwest,Hamburg] + 108 serve[Northwest,Leipzig] + 43 serve[Northwest,Cologne]
  + 112 serve[Northwest,Munich] + 106 serve[Northwest,Kassel] + 143 serve[Northwest,Stuttgart]
  + 125 serve[Northwest,Berlin]
 Average_distance_(km):
  5.5 serve[North,Hamburg] + 50.4 serve[North,Leipzig] + 57.2 serve[North,Cologne]
  + 98.0 serve[North,Munich] + 42.3 serve[North,Kassel] + 84.5 serve[North,Stuttgart]
  + 44.1 serve[North,Berlin] + 42.2 serve[Northeast,Hamburg] + 42.7 serve[Northeast,Leipzig]
  + 97.6 serve[Northeast,Cologne] + 114.1 serve[Northeast,Munich] + 64.2 serve[Northeast,Kassel]
  + 110.4 serve[Northeast,Stuttgart] + 16.4 serve[Northeast,Berlin] + 63.4 serve[East,Hamburg]
  + 14.0 serve[East,Leipzig] + 79.8 serve[East,Cologne] + 62.8 serve[East,Munich]
  + 49.2 serve[East,Kassel] + 69.2 serve[East,Stuttgart] + 27.3 serve[East,Berlin]
  + 59.7 serve[Centre,Hamburg] + 31.2 serve[Centre,Leipzig] + 45.9 serve[Centre,Cologne]
  + 62.2 serve[Centre,Munich] + 15.7 serve[Centre,Kassel] + 46.7 serve[Centre,Stuttgart]
  + 57.1 serve[Centre,Berlin] + 55.0 serve[West,Hamburg] + 66.3 serve[West,Leipzig]
  + 9.7 serve[West,Cologne] + 85.5 serve[West,Munich] + 30.7 serve[West,Kassel]
  + 57.3 serve[West,Stuttgart] + 81.4 serve[West,Berlin] + 58.4 serve[Southwest,Hamburg]
  + 43.1 serve[Southwest,Leipzig] + 28.8 serve[Southwest,Cologne] + 24.3 serve[Southwest,Munich]
  + 32.5 serve[Southwest,Kassel] + 6.3 serve[Southwest,Stuttgart] + 58.5 serve[Southwest,Berlin]
  + 62.5 serve[South,Hamburg] + 37.2 serve[South,Leipzig] + 44.1 serve[South,Cologne]
  + 3.2 serve[South,Munich] + 38.3 serve[South,Kassel] + 16.3 serve[South,Stuttgart]
  + 52.7 serve[South,Berlin] + 22.4 serve[Northwest,Hamburg] + 49.1 serve[Northwest,Leipzig]
  + 31.2 serve[Northwest,Cologne] + 81.2 serve[Northwest,Munich] + 27.6 serve[Northwest,Kassel]
  + 63.3 serve[Northwest,Stuttgart] + 53.2 serve[Northwest,Berlin]
Subject To
 served[North]:
  serve[North,Hamburg] + serve[North,Leipzig] + serve[North,Cologne] + serve[North,Munich]
  + serve[North,Kassel] + serve[North,Stuttgart] + serve[North,Berlin] = 1
 served[Northeast]:
  serve[Northeast,Hamburg] + serve[Northeast,Leipzig] + serve[Northeast,Cologne]
  + serve[Northeast,Munich] + serve[Northeast,Kassel] + serve[Northeast,Stuttgart]
  + serve[Northeast,Berlin] = 1
 served[East]:
  serve[East,Hamburg] + serve[East,Leipzig] + serve[East,Cologne] + serve[East,Munich]
  + serve[East,Kassel] + serve[East,Stuttgart] + serve[East,Berlin] = 1
 served[Centre]:
  serve[Centre,Hamburg] + serve[Centre,Leipzig] + serve[Centre,Cologne] + serve[Centre,Munich]
  + serve[Centre,Kassel] + serve[Centre,Stuttgart] + serve[Centre,Berlin] = 1
 served[West]:
  serve[West,Hamburg] + serve[West,Leipzig] + serve[West,Cologne] + serve[West,Munich]
  + serve[West,Kassel] + serve[West,Stuttgart] + serve[West,Berlin] = 1
 served[Southwest]:
  serve[Southwest,Hamburg] + serve[Southwest,Leipzig] + serve[Southwest,Cologne]
  + serve[Southwest,Munich] + serve[Southwest,Kassel] + serve[Southwest,Stuttgart]
  + serve[Southwest,Berlin] = 1
 served[South]:
  serve[South,Hamburg] + serve[South,Leipzig] + serve[South,Cologne] + serve[South,Munich]
  + serve[South,Kassel] + serve[South,Stuttgart] + serve[South,Berlin] = 1
 served[Northwest]:
  serve[Northwest,Hamburg] + serve[Northwest,Leipzig] + serve[Northwest,Cologne]
  + serve[Northwest,Munich] + serve[Northwest,Kassel] + serve[Northwest,Stuttgart]
  + serve[Northwest,Berlin] = 1
 capacity[Hamburg]:
  13 serve[North,Hamburg] + 17 serve[Northeast,Hamburg] + 15 serve[East,Hamburg]
  + 17 serve[Centre,Hamburg] + 15 serve[West,Hamburg] + 9 serve[Southwest,Hamburg]
  + 9 serve[South,Hamburg] + 12 serve[Northwest,Hamburg] - 60 open[Hamburg] <= 0
 capacity[Leipzig]:
  13 serve[North,Leipzig] + 17 serve[Northeast,Leipzig] + 15 serve[East,Leipzig]
  + 17 serve[Centre,Leipzig] + 15 serve[West,Leipzig] + 9 serve[Southwest,Leipzig]
  + 9 serve[South,Leipzig] + 12 serve[Northwest,Leipzig] - 60 open[Leipzig] <= 0
 capacity[Cologne]:
  13 serve[North,Cologne] + 17 serve[Northeast,Cologne] + 15 serve[East,Cologne]
  + 17 serve[Centre,Cologne] + 15 serve[West,Cologne] + 9 serve[Southwest,Cologne]
  + 9 serve[South,Cologne] + 12 serve[Northwest,Cologne] - 60 open[Cologne] <= 0
 capacity[Munich]:
  13 serve[North,Munich] + 17 serve[Northeast,Munich] + 15 serve[East,Munich]
  + 17 serve[Centre,Munich] + 15 serve[West,Munich] + 9 serve[Southwest,Munich]
  + 9 serve[South,Munich] + 12 serve[Northwest,Munich] - 60 open[Munich] <= 0
 capacity[Kassel]:
  13 serve[North,Kassel] + 17 serve[Northeast,Kassel] + 15 serve[East,Kassel]
  + 17 serve[Centre,Kassel] + 15 serve[West,Kassel] + 9 serve[Southwest,Kassel]
  + 9 serve[South,Kassel] + 12 serve[Northwest,Kassel] - 60 open[Kassel] <= 0
 capacity[Stuttgart]:
  13 serve[North,Stuttgart] + 17 serve[Northeast,Stuttgart] + 15 serve[East,Stuttgart]
  + 17 serve[Centre,Stuttgart] + 15 serve[West,Stuttgart] + 9 serve[Southwest,Stuttgart]
  + 9 serve[South,Stuttgart] + 12 serve[Northwest,Stuttgart] - 60 open[Stuttgart] <= 0
 capacity[Berlin]:
  13 serve[North,Berlin] + 17 serve[Northeast,Berlin] + 15 serve[East,Berlin]
  + 17 serve[Centre,Berlin] + 15 serve[West,Berlin] + 9 serve[Southwest,Berlin]
  + 9 serve[South,Berlin] + 12 serve[Northwest,Berlin] - 60 open[Berlin] <= 0
Binaries
 open[Hamburg] open[Leipzig] open[Cologne] open[Munich] open[Kassel] open[Stuttgart]
 open[Berlin] serve[North,Hamburg] serve[North,Leipzig] serve[North,Cologne] serve[North,Munich]
 serve[North,Kassel] serve[North,Stuttgart] serve[North,Berlin] serve[Northeast,Hamburg]
 serve[Northeast,Leipzig] serve[Northeast,Cologne] serve[Northeast,Munich]
 serve[Northeast,Kassel] serve[Northeast,Stuttgart] serve[Northeast,Berlin] serve[East,Hamburg]
 serve[East,Leipzig] serve[East,Cologne] serve[East,Munich] serve[East,Kassel]
 serve[East,Stuttgart] serve[East,Berlin] serve[Centre,Hamburg] serve[Centre,Leipzig]
 serve[Centre,Cologne] serve[Centre,Munich] serve[Centre,Kassel] serve[Centre,Stuttgart]
 serve[Centre,Berlin] serve[West,Hamburg] serve[West,Leipzig] serve[West,Cologne]
 serve[West,Munich] serve[West,Kassel] serve[West,Stuttgart] serve[West,Berlin]
 serve[Southwest,Hamburg] serve[Southwest,Leipzig] serve[Southwest,Cologne]
 serve[Southwest,Munich] serve[Southwest,Kassel] serve[Southwest,Stuttgart]
 serve[Southwest,Berlin] serve[South,Hamburg] serve[South,Leipzig] serve[South,Cologne]
 serve[South,Munich] serve[South,Kassel] serve[South,Stuttgart] serve[South,Berlin]
 serve[Northwest,Hamburg] serve[Northwest,Leipzig] serve[Northwest,Cologne]
 serve[Northwest,Munich] serve[Northwest,Kassel] serve[Northwest,Stuttgart]
 serve[Northwest,Berlin]
End
