parts:
  - {part: HGH20CA, source: Test 12, dynamicRating: 26 kN, aliases: [100-7], dimensions: {height: 30 mm, width: 44 mm}}
