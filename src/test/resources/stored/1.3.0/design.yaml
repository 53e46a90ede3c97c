format: 1
design: ROUTER-6090
revision: B
metadata: {project: P-17}
duties:
  - {name: cutting, share: 60 %}
  - {name: rapid, share: 40 %}
axes:
  - name: Y
    bearing: "100-7"
    layout: {rails: 2, railSpan: 850, blocksPerRail: 2, blockSpan: 180, railLength: 1200}
    masses: [{name: gantry, mass: 32, at: [-20, 0, 180]}]
    motion: {stroke: 900, speed: 200 mm/s, acceleration: 2, cyclesPerMinute: 4}
    duties:
      - {name: cutting, motion: {stroke: 300, speed: 50 mm/s}, shock: low}
    environment: &shop {temperature: 15-25 °C, shock: none, contamination: dirty, protection: bellows, moisture: dry, vacuum: false}
    lubrication: &grease {lubricant: lithium-2, interval: 100 km}
    installation: {parallelism: 15 µm, heightDifference: 40 µm, seatStiffness: 400, tableMaterial: steel, baseMaterial: steel}
    requirements: {life: 20000 h}
  - name: X
    bearing: {part: HSR20R, maker: THK, maxAcceleration: 50, source: Test 14}
    carriedBy: {axis: Y, at: [40, 0, 260], forward: +y, up: +x}
    layout: {rails: 2, railSpan: 140, blocksPerRail: 2, blockSpan: 130}
    masses: [{name: saddle, mass: 8, at: [0, 0, 35]}]
    motion: {stroke: 600, speed: 200 mm/s, acceleration: 2, cyclesPerMinute: 5}
    environment: *shop
    lubrication: *grease
    installation: {floating: true, baseMaterial: steel, beam: {section: tube 60x60x4, span: 850, ends: fixed}}
    requirements: {life: 20000 h, straightness: 0.1 mm}
  - name: Z
    bearing: HGH15CA2R400ZAC
    carriedBy: {axis: X, at: [0, -30, 60], forward: +y, up: +z}
    layout: {rails: 2, railSpan: 90, blocksPerRail: 2, blockSpan: 100}
    masses: [{name: spindle, mass: 11, at: [-20, 0, 70]}]
    motion: {stroke: 150, speed: 80 mm/s, acceleration: 1, cyclesPerMinute: 6}
    duties:
      - name: cutting
        still: true
        position: 20
        forces: [{name: cut, force: [150, 400, -300], at: [-210, 0, 80], eitherWay: true}]
    toolPoint: [-210, 0, 80]
    environment: *shop
    lubrication: *grease
    requirements: {life: 20000 h, displacement: 20 µm}
