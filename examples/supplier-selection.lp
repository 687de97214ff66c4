\ How should an order of 12 lots be split between five suppliers?
\ All data is made up.
Minimize multi-objectives
 Cost_(€):
  5240.5 lots[Local] + 4780 lots[Regional] + 3915.25 lots[Overseas] + 3690 lots[Budget]
  + 5875.75 lots[Premium] + 400 contract[Local] + 650 contract[Regional]
  + 1800 contract[Overseas] + 900 contract[Budget] + 500 contract[Premium]
 Faulty_parts:
  21 lots[Local] + 26 lots[Regional] + 17 lots[Overseas] + 48 lots[Budget] + 6 lots[Premium]
 CO2_(kg):
  110 lots[Local] + 260 lots[Regional] + 940 lots[Overseas] + 520 lots[Budget]
  + 380 lots[Premium]
Subject To
 demand:
  lots[Local] + lots[Regional] + lots[Overseas] + lots[Budget] + lots[Premium] = 12
 at_most_three_suppliers:
  contract[Local] + contract[Regional] + contract[Overseas] + contract[Budget]
  + contract[Premium] <= 3
 capacity[Local]:
  lots[Local] - 6 contract[Local] <= 0
 capacity[Regional]:
  lots[Regional] - 7 contract[Regional] <= 0
 capacity[Overseas]:
  lots[Overseas] - 9 contract[Overseas] <= 0
 capacity[Budget]:
  lots[Budget] - 8 contract[Budget] <= 0
 capacity[Premium]:
  lots[Premium] - 5 contract[Premium] <= 0
Binaries
 contract[Local] contract[Regional] contract[Overseas] contract[Budget] contract[Premium]
Generals
 lots[Local] lots[Regional] lots[Overseas] lots[Budget] lots[Premium]
End
