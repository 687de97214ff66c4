\ Which of 24 projects should a budget of 3.6 million euros fund?
\ All data is made up.
Maximize multi-objectives
 Value_(k€):
  131 Rooftop_solar + 119 Heat_recovery + 229 Electric_vans + 529 LED_lighting + 284 Online_shop
  + 253 New_packing_line + 994 Warehouse_robots + 92 Rail_freight + 208 Wall_insulation
  + 221 Heat_pumps + 234 Export_office + 511 Demand_forecasting + 184 Recycled_packaging
  + 308 Second_kiln + 139 Battery_storage + 740 Customer_portal + 457 Route_planning
  + 52 Wind_power_contract + 504 Showroom_refit + 149 Repair_service + 327 Efficient_motors
  + 632 Night_shift + 121 Waste_sorting + 556 Product_redesign
 CO2_saved_(t):
  333 Rooftop_solar + 230 Heat_recovery + 397 Electric_vans + 424 LED_lighting + 11 Online_shop
  + 35 New_packing_line + 51 Warehouse_robots + 196 Rail_freight + 416 Wall_insulation
  + 702 Heat_pumps + 150 Demand_forecasting + 293 Recycled_packaging + 126 Battery_storage
  + 29 Customer_portal + 195 Route_planning + 207 Wind_power_contract + 13 Showroom_refit
  + 122 Repair_service + 460 Efficient_motors + 179 Waste_sorting + 249 Product_redesign
Subject To
 budget:
  320 Rooftop_solar + 210 Heat_recovery + 370 Electric_vans + 530 LED_lighting + 150 Online_shop
  + 160 New_packing_line + 460 Warehouse_robots + 180 Rail_freight + 350 Wall_insulation
  + 490 Heat_pumps + 150 Export_office + 440 Demand_forecasting + 250 Recycled_packaging
  + 140 Second_kiln + 170 Battery_storage + 390 Customer_portal + 380 Route_planning
  + 160 Wind_power_contract + 270 Showroom_refit + 170 Repair_service + 470 Efficient_motors
  + 390 Night_shift + 150 Waste_sorting + 480 Product_redesign <= 3600
 battery_needs_solar:
  Battery_storage - Rooftop_solar <= 0
 one_way_to_add_capacity:
  Second_kiln + Night_shift <= 1
Binaries
 Rooftop_solar Heat_recovery Electric_vans LED_lighting Online_shop New_packing_line
 Warehouse_robots Rail_freight Wall_insulation Heat_pumps Export_office Demand_forecasting
 Recycled_packaging Second_kiln Battery_storage Customer_portal Route_planning
 Wind_power_contract Showroom_refit Repair_service Efficient_motors Night_shift Waste_sorting
 Product_redesign
End
